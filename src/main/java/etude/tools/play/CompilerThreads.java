package etude.tools.play;

import etude.driver.DriverException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The few threads that compile for the page. A request waits only so long for one, and then its work is cancelled. */
final class CompilerThreads implements AutoCloseable {
    private static final int THREADS = 4;

    interface Work<T> {
        T perform() throws Refusal, DriverException;
    }

    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Duration patience;

    CompilerThreads(Duration patience) {
        this.patience = patience;
    }

    <T> T perform(Work<T> work) throws Refusal, InterruptedException {
        Future<T> result = threads.submit(work::perform);
        try {
            return result.get(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw Refusal.of(e.getCause());
        } catch (TimeoutException e) {
            throw new Refusal(Refusal.BUSY, "compiling takes too long for the playground; use the command line");
        } finally {
            result.cancel(true);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
