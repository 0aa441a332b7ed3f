package etude.tools.grade;

import etude.driver.DriverException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Works through a list on several threads, and gives the results in the list's order. */
record Jobs(int count, Progress progress) {
    interface Task<T, R> {
        R perform(T item) throws DriverException;
    }

    /** Runs the task on each item. The first task that throws an exception cancels the others. */
    <T, R> List<R> map(String activity, List<T> items, Task<T, R> task) throws DriverException {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            CompletionService<R> completions = new ExecutorCompletionService<>(threads);
            List<Future<R>> futures = items.stream()
                    .map(item -> completions.submit(() -> task.perform(item)))
                    .toList();
            for (int done = 0; done < items.size(); done++) {
                progress.advance(activity, done, items.size());
                completions.take().get();
            }
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof DriverException refusal) {
                throw refusal;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }
}
