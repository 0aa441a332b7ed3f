package etude.tools.play;

import etude.driver.DriverException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The small thread pool that compiles for the page. A request that is not finished within the timeout is cancelled. */
final class CompilerThreads implements AutoCloseable {
    private static final int THREADS = 4;

    interface Work<T> {
        T perform() throws RequestException, DriverException;
    }

    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Duration timeout;

    CompilerThreads(Duration timeout) {
        this.timeout = timeout;
    }

    <T> T perform(Work<T> work) throws RequestException, InterruptedException {
        Future<T> result = threads.submit(work::perform);
        try {
            return result.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw RequestException.of(e.getCause());
        } catch (TimeoutException e) {
            throw new RequestException(
                    RequestException.BUSY, "compiling takes too long for the playground; use the command line");
        } finally {
            result.cancel(true);
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
