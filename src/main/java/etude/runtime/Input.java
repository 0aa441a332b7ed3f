package etude.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The program's buffered standard input, as text: a CRLF reads as LF, and a byte order mark at the start is skipped. It
 * flushes the output before it waits, so that a prompt is seen.
 */
final class Input {
    /** What {@link #peek} and {@link #read} give when the input is used up. */
    static final int END = -1;

    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final InputStream in;
    private final Output output;
    private final byte[] buffer = new byte[1 << 13];
    private int position;
    private int limit;
    private boolean started;
    private boolean ended;

    Input(InputStream in, Output output) {
        this.in = in;
        this.output = output;
    }

    /** The next byte as it arrived, from 0 to 255, which stays unread. */
    int peek() {
        while (position == limit && !ended) {
            fill();
        }
        return position == limit ? END : buffer[position] & 0xFF;
    }

    int read() {
        int next = peek();
        if (next != END) {
            position++;
        }
        return next == '\r' && peek() == '\n' ? read() : next;
    }

    /** Reads through the next line feed, or to the end, and returns what came before it. */
    byte[] readLine() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = read(); next != END && next != '\n'; next = read()) {
            if (line.size() == Operations.MAX_LENGTH) {
                throw new OutOfMemoryError();
            }
            line.write(next);
        }
        return line.toByteArray();
    }

    private void fill() {
        output.flush();
        if (output.isClosed()) {
            throw new Exit(0);
        }
        position = 0;
        limit = 0;
        receive();
        if (!started) {
            started = true;
            skipByteOrderMark();
        }
    }

    /** A pipe may deliver the mark in pieces. */
    private void skipByteOrderMark() {
        for (int i = 0; i < BYTE_ORDER_MARK.length; i++) {
            while (i == limit && !ended) {
                receive();
            }
            if (i == limit || buffer[i] != BYTE_ORDER_MARK[i]) {
                return;
            }
        }
        position = BYTE_ORDER_MARK.length;
    }

    private void receive() {
        try {
            int count = in.read(buffer, limit, buffer.length - limit);
            ended = count < 0;
            limit += Math.max(count, 0);
        } catch (IOException e) {
            // As in C, input that cannot be read is at its end.
            ended = true;
        }
    }
}
