package etude.driver.limited;

import java.io.IOException;
import java.io.OutputStream;

/**
 * An output stream that passes on a limited number of bytes, and throws an exception at the first byte beyond the
 * limit.
 */
final class LimitedOutput extends OutputStream {
    private final OutputStream out;
    private long room;
    private volatile boolean exceeded;
    private volatile boolean closed;

    LimitedOutput(OutputStream out, long limit) {
        this.out = out;
        this.room = limit;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (closed) {
            throw new IOException("the run has ended");
        }
        int allowed = (int) Math.min(length, room);
        room -= allowed;
        out.write(bytes, offset, allowed);
        out.flush();
        if (allowed < length) {
            exceeded = true;
            throw new IOException("too much output");
        }
    }

    boolean isExceeded() {
        return exceeded;
    }

    /** Stops passing bytes on, but leaves the underlying stream open. */
    @Override
    public void close() {
        closed = true;
    }
}
