package etude.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Connects streams to the pipes of a child process. Each connection is a thread, which ends with its pipe. */
public final class Pipes {
    private Pipes() {}

    /** Copies a stream into a pipe, and closes the pipe. */
    public static Thread feed(InputStream in, OutputStream pipe) {
        return inBackground(() -> {
            try (pipe) {
                copy(in, pipe);
            } catch (IOException programHasEnded) {
                // It need not read all of its input.
            }
        });
    }

    /** Copies what comes out of a pipe to a stream, and closes the pipe. */
    public static Thread drain(InputStream pipe, OutputStream out) {
        return inBackground(() -> {
            try (pipe) {
                copy(pipe, out);
            } catch (IOException readerIsGone) {
                // Closing the pipe passes that on to the program, which ends quietly.
            }
        });
    }

    /** A daemon, because some streams let nothing wake a thread that waits for them. */
    private static Thread inBackground(Runnable work) {
        Thread thread = new Thread(work, "etude-pipe");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Unlike {@link InputStream#transferTo}, this passes each piece on at once, as a dialogue needs. */
    private static void copy(InputStream from, OutputStream to) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
            to.write(buffer, 0, count);
            to.flush();
        }
    }
}
