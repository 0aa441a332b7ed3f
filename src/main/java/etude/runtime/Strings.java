package etude.runtime;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The routines on strings. A string is a {@code byte[]} that nobody changes. */
public final class Strings {
    private static final byte[][] ONE_BYTE_STRINGS = new byte[256][];

    static {
        for (int i = 0; i < ONE_BYTE_STRINGS.length; i++) {
            ONE_BYTE_STRINGS[i] = new byte[] {(byte) i};
        }
    }

    private Strings() {}

    public static byte[] concat(byte[] left, byte[] right) {
        byte[] joined = new byte[Operations.arrayLength((long) left.length + right.length)];
        System.arraycopy(left, 0, joined, 0, left.length);
        System.arraycopy(right, 0, joined, left.length, right.length);
        return joined;
    }

    public static byte[] substring(byte[] string, long from, long to) {
        return Arrays.copyOfRange(string, (int) from, (int) to);
    }

    public static byte[] byteToString(long value) {
        return ONE_BYTE_STRINGS[(int) value & 0xFF];
    }

    public static boolean stringEqual(byte[] left, byte[] right) {
        return Arrays.equals(left, right);
    }

    public static int stringCompare(byte[] left, byte[] right) {
        return Integer.signum(Arrays.compareUnsigned(left, right));
    }

    static byte[] of(String ascii) {
        return ascii.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** One character for each byte. */
    static String characters(byte[] string) {
        return new String(string, StandardCharsets.ISO_8859_1);
    }
}
