package etude.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** The program's buffered standard output. The program's thread writes to it, and any thread may flush it. */
final class Output {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 15];
    private int count;
    private volatile boolean closed;
    private volatile @Nullable IOException error;

    Output(OutputStream out) {
        this.out = out;
    }

    /** Writes some bytes, or ends the program if nobody reads them any more. */
    synchronized void write(byte[] bytes) {
        if (bytes.length > buffer.length - count) {
            flush();
        }
        if (closed) {
            throw new Exit(0);
        }
        if (bytes.length > buffer.length) {
            send(bytes, bytes.length);
        } else {
            System.arraycopy(bytes, 0, buffer, count, bytes.length);
            count += bytes.length;
        }
    }

    synchronized void flush() {
        if (count > 0 && !closed) {
            send(buffer, count);
        }
    }

    private void send(byte[] bytes, int length) {
        try {
            out.write(bytes, 0, length);
            count = 0;
            out.flush();
            // A PrintStream keeps its exceptions to itself.
            if (out instanceof PrintStream stream && stream.checkError()) {
                closed = true;
            }
        } catch (IOException e) {
            error = e;
            closed = true;
        }
    }

    /** Makes sure that nothing more is written. */
    void abandon() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }

    /** Why the output could not be written, such as a full disk. A pipe that its reader has closed is not an error. */
    @Nullable
    String fault() {
        IOException cause = error;
        return cause == null || BrokenPipe.caused(cause) ? null : String.valueOf(cause.getMessage());
    }
}
