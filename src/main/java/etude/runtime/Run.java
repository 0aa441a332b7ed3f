package etude.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program: its arguments and streams, and the ways in which it can end.
 *
 * <p>The program gets a thread of its own, since that is the only way to choose the size of a stack. The thread that
 * waits for it flushes the output now and then, so what a program prints appears even if it then loops for ever.
 */
public final class Run {
    /** The exit status after a run-time error. */
    public static final int FAILED = 3;

    private static final long FLUSH_INTERVAL_MILLIS = 50;

    private final String fileName;
    private final List<String> arguments;
    private final Output output;
    private final Input input;
    private final OutputStream err;

    /** Made beforehand, as the program's globals may still fill the heap when it is needed. */
    private final byte[] outOfMemoryLine;

    public Run(String fileName, List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
        this.fileName = fileName;
        this.arguments = arguments;
        this.output = new Output(out);
        this.input = new Input(in, output);
        this.err = err;
        this.outOfMemoryLine = errorLine("out of memory");
    }

    List<String> arguments() {
        return arguments;
    }

    Output output() {
        return output;
    }

    Input input() {
        return input;
    }

    /**
     * Runs a program to its end and returns its exit status. An exception that is no fault of the program's is thrown
     * again here.
     *
     * @param stackBytes the size of the program's stack, or 0 for the usual size
     * @throws InterruptedIOException if this thread is interrupted, which also interrupts the program's
     */
    public int execute(Runnable program, long stackBytes) throws IOException {
        ProgramThread thread = new ProgramThread(program, stackBytes);
        thread.start();
        try {
            do {
                thread.join(FLUSH_INTERVAL_MILLIS);
                output.flush();
            } while (thread.isAlive());
            output.flush();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was stopped");
        } finally {
            if (thread.isAlive()) {
                output.abandon();
                thread.interrupt();
            }
        }
        return conclude(thread.ending);
    }

    private int conclude(@Nullable Throwable ending) throws IOException {
        if (ending == null || ending instanceof Exit) {
            String fault = output.fault();
            if (fault != null) {
                return report(errorLine("cannot write the output: " + fault));
            }
            return ending instanceof Exit exit && !output.isClosed() ? exit.status() : 0;
        }
        if (ending instanceof Failure failure) {
            return report(failure.line(fileName));
        }
        if (ending instanceof StackOverflowError) {
            return report(errorLine("stack overflow"));
        }
        if (ending instanceof OutOfMemoryError) {
            return report(outOfMemoryLine);
        }
        throw ending instanceof RuntimeException bug ? bug : new IllegalStateException(ending);
    }

    private byte[] errorLine(String message) {
        return (fileName + ": runtime error: " + message + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private int report(byte[] line) throws IOException {
        err.write(line);
        err.flush();
        return FAILED;
    }

    private static final class ProgramThread extends Thread {
        private final Runnable program;

        /** What the program threw, if anything. */
        private @Nullable Throwable ending;

        ProgramThread(Runnable program, long stackBytes) {
            super(null, null, "etude-program", stackBytes);
            this.program = program;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                program.run();
            } catch (RuntimeException | Error e) {
                ending = e;
            }
        }
    }
}
