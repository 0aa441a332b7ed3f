package etude.runtime;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/**
 * A run-time error, thrown to end the program. It is made from a text such as {@code :3:7: runtime error: index {} is
 * out of bounds} and the values that take the place of each {@code {}}.
 */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String PLACEHOLDER = "{}";

    /** The most bytes of a user's text that a message shows. */
    private static final int MAX_SHOWN = 40;

    private final String text;
    private final byte[][] values;

    private Failure(String text, byte[]... values) {
        super(text, null, false, false);
        this.text = text;
        this.values = values;
    }

    /** A failure that shows integers. */
    public static Failure of(String text, long... numbers) {
        byte[][] values = new byte[numbers.length][];
        for (int i = 0; i < numbers.length; i++) {
            values[i] = utf8(Long.toString(numbers[i]));
        }
        return new Failure(text, values);
    }

    /** A failure that shows text from the user, which may be very long or hold codes that a terminal would obey. */
    static Failure quoting(String text, byte[] input) {
        int end = Math.min(input.length, MAX_SHOWN);
        while (end > 0 && end < input.length && isContinuation(input[end])) {
            end--;
        }
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        int at = 0;
        while (at < end) {
            int length = controlCharacterLength(input, at);
            shown.write(length > 0 ? '?' : input[at]);
            at += Math.max(length, 1);
        }
        if (end < input.length) {
            shown.writeBytes(utf8("..."));
        }
        return new Failure(text, shown.toByteArray());
    }

    private static boolean isContinuation(byte b) {
        return (b & 0xC0) == 0x80;
    }

    /** The number of bytes of the control character at an index, or 0. Those from U+0080 to U+009F have two. */
    private static int controlCharacterLength(byte[] bytes, int at) {
        int first = bytes[at] & 0xFF;
        if (first < ' ' || first == 0x7F) {
            return 1;
        }
        return first == 0xC2 && at + 1 < bytes.length && (bytes[at + 1] & 0xE0) == 0x80 ? 2 : 0;
    }

    /** The line for standard error, with its line feed. */
    byte[] line(String fileName) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        line.writeBytes(utf8(fileName));
        int start = 0;
        for (byte[] value : values) {
            int placeholder = text.indexOf(PLACEHOLDER, start);
            if (placeholder < 0) {
                break;
            }
            line.writeBytes(utf8(text.substring(start, placeholder)));
            line.writeBytes(value);
            start = placeholder + PLACEHOLDER.length();
        }
        line.writeBytes(utf8(text.substring(start) + "\n"));
        return line.toByteArray();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
