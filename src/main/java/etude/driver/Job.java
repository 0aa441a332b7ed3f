package etude.driver;

import static java.util.Objects.requireNonNull;

import etude.ir.Workers;
import etude.opt.PassFailure;
import etude.source.SourceFile;
import etude.target.TargetException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work on a program, done on a thread of its own while the caller waits.
 *
 * <p>The compiler recurses over trees, and a chain such as {@code 1+1+1+...} makes a tree as deep as half the length of
 * its source. Only a new thread can be given a stack for that. The job also knows which phase it is in, so whatever
 * goes wrong comes out as one of this package's exceptions, with the name of that phase.
 */
final class Job {
    /** Enough for the deepest nesting that a parser accepts. Only the pages that are used take up memory. */
    private static final long BASE_STACK_BYTES = 128L << 20;

    private static final long STACK_BYTES_PER_CHARACTER = 512;

    interface Work<T> {
        T perform(Job job) throws DriverException, TargetException, IOException;
    }

    /** Too much of the work is sequential for more threads than these to help. */
    private static final int MAX_WORKERS = 4;

    private final long stackBytes;
    private String phase = "the driver";
    private @Nullable Throwable failure;

    private Job(long stackBytes) {
        this.stackBytes = stackBytes;
    }

    static <T> T perform(SourceFile source, Work<T> work) throws DriverException {
        Job job = new Job(
                BASE_STACK_BYTES + STACK_BYTES_PER_CHARACTER * source.text().length());
        List<T> result = new ArrayList<>();
        Runnable task = () -> {
            try {
                result.add(work.perform(job));
            } catch (DriverException | TargetException | IOException | RuntimeException | Error e) {
                job.failure = e;
            }
        };
        await(start(task, job.stackBytes));
        if (job.failure != null) {
            throw job.explain(job.failure, source.name());
        }
        return result.get(0);
    }

    /** Begins a phase, unless the job has been cancelled. */
    void enter(String phase) {
        if (Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
        this.phase = phase;
    }

    /** One worker for each processor, each with a stack like the job's own. */
    Workers workers() {
        int count = Math.min(Runtime.getRuntime().availableProcessors(), MAX_WORKERS);
        return new Workers(count, task -> newThread(task, stackBytes));
    }

    private static Thread newThread(Runnable task, long stackBytes) {
        Thread thread = new Thread(null, task, "etude-compiler", stackBytes);
        thread.setDaemon(true);
        return thread;
    }

    /** A system may refuse a stack of gigabytes. Few large sources are deep, so a smaller one is worth a try. */
    private static Thread start(Runnable task, long stackBytes) {
        Thread thread = newThread(task, stackBytes);
        try {
            thread.start();
            return thread;
        } catch (OutOfMemoryError refused) {
            if (stackBytes <= BASE_STACK_BYTES) {
                throw refused;
            }
            return start(task, stackBytes / 2);
        }
    }

    /** Passes an interrupt on but still waits, so that nothing is written or left running after the call returns. */
    private static void await(Thread thread) {
        boolean interrupted = false;
        do {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                thread.interrupt();
            }
        } while (thread.isAlive());
        if (interrupted) {
            Thread.currentThread().interrupt();
            throw cancelled();
        }
    }

    /** Returns the exception for a failure that the user can do something about, and throws that for any other. */
    private DriverException explain(Throwable failure, String fileName) {
        Throwable cause = failure instanceof PassFailure ? requireNonNull(failure.getCause()) : failure;
        if (cause instanceof CancellationException || cause instanceof InterruptedIOException) {
            throw cancelled();
        }
        if (cause instanceof DriverException refusal) {
            return refusal;
        }
        if (cause instanceof TargetException) {
            return new DriverException(String.valueOf(cause.getMessage()));
        }
        if (cause instanceof IOException e) {
            return new DriverException(phase + " failed", e);
        }
        if (cause instanceof OutOfMemoryError) {
            DriverException shortage = new DriverException("there is not enough memory to compile " + fileName
                    + "; allow Java more, as with JDK_JAVA_OPTIONS=-Xmx8g");
            shortage.initCause(cause);
            return shortage;
        }
        throw new CompilerBugException(
                failure instanceof PassFailure crash ? "pass `" + crash.pass() + "`" : phase, cause);
    }

    private static CancellationException cancelled() {
        return new CancellationException("interrupted");
    }
}
