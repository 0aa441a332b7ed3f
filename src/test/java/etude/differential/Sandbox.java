package etude.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.target.Invocation;
import etude.target.Outcome;
import etude.target.TargetException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs programs in this process, with limits on their time and their output. One timer serves all threads. */
final class Sandbox implements AutoCloseable {
    /** Far more than any generated program needs, even on a busy machine. */
    static final Duration USUAL_TIME = Duration.ofSeconds(5);

    static final int MAX_OUTPUT_BYTES = 1 << 20;

    private final Duration time;
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);

    Sandbox(Duration time) {
        this.time = time;
        timer.setRemoveOnCancelPolicy(true);
    }

    Duration time() {
        return time;
    }

    /** Gives a runner its arguments and input. The runner must end when its thread is interrupted. */
    Outcome run(Outcome.Runner runner, List<String> arguments, String stdin)
            throws IOException, TargetException, TimeoutException {
        ByteArrayOutputStream out = new TruncatedOutput();
        ByteArrayOutputStream err = new TruncatedOutput();
        Invocation invocation =
                new Invocation(arguments, new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, false);
        Alarm alarm = new Alarm();
        Future<?> scheduled = timer.schedule(alarm::ring, time.toMillis(), TimeUnit.MILLISECONDS);
        try (alarm) {
            return new Outcome(runner.run(invocation), out.toString(UTF_8), err.toString(UTF_8));
        } catch (IOException | RuntimeException failure) {
            if (alarm.hasRung()) {
                throw new TimeoutException();
            }
            throw failure;
        } finally {
            scheduled.cancel(false);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** Interrupts the thread that made it. Once it is closed, no interrupt of its own is pending or can still come. */
    private static final class Alarm implements AutoCloseable {
        private final Thread thread = Thread.currentThread();
        private boolean isClosed;
        private boolean hasRung;

        synchronized void ring() {
            if (!isClosed) {
                hasRung = true;
                thread.interrupt();
            }
        }

        synchronized boolean hasRung() {
            return hasRung;
        }

        @Override
        public synchronized void close() {
            isClosed = true;
            if (hasRung) {
                Thread.interrupted();
            }
        }
    }

    private static final class TruncatedOutput extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int value) {
            if (count < MAX_OUTPUT_BYTES) {
                super.write(value);
            }
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, Math.min(length, MAX_OUTPUT_BYTES - count));
        }
    }
}
