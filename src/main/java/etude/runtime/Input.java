package etude.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** The program's buffered standard input. It flushes the output before it waits, so that a prompt is seen. */
final class Input {
    /** What {@link #peek} and {@link #read} give when the input is used up. */
    static final int END = -1;

    private final InputStream in;
    private final Output output;
    private final byte[] buffer = new byte[1 << 13];
    private int position;
    private int limit;
    private boolean ended;

    Input(InputStream in, Output output) {
        this.in = in;
        this.output = output;
    }

    /** The next byte, from 0 to 255, which stays unread. */
    int peek() {
        while (position == limit && !ended) {
            fill();
        }
        return ended ? END : buffer[position] & 0xFF;
    }

    int read() {
        int next = peek();
        if (next != END) {
            position++;
        }
        return next;
    }

    /** Reads through the next line feed, or to the end, and returns what came before the LF or CRLF. */
    byte[] readLine() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = read(); next != END && next != '\n'; next = read()) {
            if (next != '\r' || peek() != '\n') {
                line.write(next);
            }
        }
        return line.toByteArray();
    }

    private void fill() {
        output.flush();
        if (output.isClosed()) {
            throw new Exit(0);
        }
        position = 0;
        try {
            limit = in.read(buffer);
            ended = limit < 0;
        } catch (IOException e) {
            // As in C, input that cannot be read is at its end.
            ended = true;
        }
    }
}
