package etude.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The program's buffered standard output. The program's thread writes to it, and any thread may flush it.
 *
 * <p>A lock would cost more than most writes. So the program's thread appends without one, and then publishes the new
 * count. A flush only reads the buffer, up to that count, and only the program's thread ever empties it.
 */
final class Output {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 15];
    private final AtomicInteger count = new AtomicInteger();
    private int sent;
    private volatile boolean closed;
    private volatile @Nullable IOException error;

    Output(OutputStream out) {
        this.out = out;
    }

    /** Writes some bytes, or ends the program if nobody reads them any more. */
    void write(byte[] bytes) {
        if (bytes.length > buffer.length) {
            writeUnbuffered(bytes);
            return;
        }
        int at = reserve(bytes.length);
        System.arraycopy(bytes, 0, buffer, at, bytes.length);
        count.setRelease(at + bytes.length);
    }

    void writeByte(int value) {
        int at = reserve(1);
        buffer[at] = (byte) value;
        count.setRelease(at + 1);
    }

    void writeDecimal(long value) {
        int length = Numerals.lengthOf(value);
        int end = reserve(length) + length;
        Numerals.format(value, buffer, end);
        count.setRelease(end);
    }

    /** Makes room for some bytes, and returns where they go. */
    private int reserve(int length) {
        if (length > buffer.length - count.getPlain() || closed) {
            empty();
        }
        return count.getPlain();
    }

    private synchronized void empty() {
        flush();
        if (closed) {
            throw new Exit(0);
        }
        count.set(0);
        sent = 0;
    }

    private synchronized void writeUnbuffered(byte[] bytes) {
        empty();
        send(bytes, 0, bytes.length);
    }

    synchronized void flush() {
        int end = count.get();
        if (end > sent && !closed) {
            send(buffer, sent, end);
            sent = end;
        }
    }

    private void send(byte[] bytes, int from, int to) {
        try {
            out.write(bytes, from, to - from);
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
