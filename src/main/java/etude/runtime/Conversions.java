package etude.runtime;

import java.util.OptionalLong;

/** The routines that turn numbers into strings and back. */
public final class Conversions {
    private Conversions() {}

    public static byte[] i64ToString(long value) {
        byte[] text = new byte[Numerals.lengthOf(value)];
        Numerals.format(value, text, text.length);
        return text;
    }

    public static byte[] f64ToString(double value) {
        return Strings.of(FloatText.shortest(value));
    }

    public static boolean isI64(byte[] string) {
        return Numerals.parseInteger(string).isPresent();
    }

    public static long parseI64(byte[] string, String failure) {
        OptionalLong number = Numerals.parseInteger(string);
        if (number.isEmpty()) {
            throw Failure.quoting(failure, string);
        }
        return number.getAsLong();
    }

    public static boolean isF64(byte[] string) {
        String text = Strings.characters(string).trim();
        return Numerals.isDecimal(text) || Numerals.isNonFinite(text);
    }

    public static double parseF64(byte[] string, String failure) {
        if (!isF64(string)) {
            throw Failure.quoting(failure, string);
        }
        return Double.parseDouble(Strings.characters(string));
    }

    public static void failOnF32(float value, String failure) {
        throw Failure.quoting(failure, Strings.of(FloatText.fixed(value)));
    }
}
