package etude.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The routines that build a string in a buffer. A buffer is a {@code byte[]} whose first {@code count} bytes are in use. */
public final class Buffers {
    /** A buffer that grows gets twice what it needs and this much more, so that a short string is seldom moved. */
    private static final int EXTRA_ROOM = 40;

    private Buffers() {}

    public static byte[] newBuffer(long capacity) {
        return new byte[Operations.arrayLength(capacity)];
    }

    public static byte[] appendString(byte[] buffer, long count, byte[] string) {
        byte[] result = withRoom(buffer, count + string.length);
        System.arraycopy(string, 0, result, (int) count, string.length);
        return result;
    }

    public static byte[] appendByte(byte[] buffer, long count, long value) {
        byte[] result = withRoom(buffer, count + 1);
        result[(int) count] = (byte) value;
        return result;
    }

    public static byte[] appendDecimal(byte[] buffer, long count, long value, long length) {
        byte[] result = withRoom(buffer, count + length);
        Numerals.format(value, result, (int) (count + length));
        return result;
    }

    public static long decimalLength(long value) {
        return Numerals.lengthOf(value);
    }

    public static boolean bufferEqual(byte[] buffer, long count, byte[] string) {
        return count == string.length && Arrays.equals(buffer, 0, string.length, string, 0, string.length);
    }

    public static byte @Nullable [] freeze(byte @Nullable [] buffer, long count) {
        return buffer == null || buffer.length == count ? buffer : Arrays.copyOf(buffer, (int) count);
    }

    private static byte[] withRoom(byte[] buffer, long needed) {
        return needed <= buffer.length ? buffer : grow(buffer, Operations.arrayLength(needed));
    }

    private static byte[] grow(byte[] buffer, long needed) {
        return Arrays.copyOf(buffer, (int) Math.min(2 * needed + EXTRA_ROOM, Operations.MAX_LENGTH));
    }
}
