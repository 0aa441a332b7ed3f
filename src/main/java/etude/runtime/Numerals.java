package etude.runtime;

import java.util.Arrays;
import java.util.OptionalLong;

/** Reads and writes numbers as text, for the routines of every topic. */
final class Numerals {
    private static final int MAX_DIGITS = 19;

    private Numerals() {}

    // These three work on negative numbers, since the most negative has no positive counterpart.

    /** The number of characters of an integer in decimal. */
    static int lengthOf(long value) {
        long negative = -Math.abs(value);
        int digits = 1;
        for (long power = -10; digits < MAX_DIGITS && negative <= power; power *= 10) {
            digits++;
        }
        return value < 0 ? digits + 1 : digits;
    }

    /** Writes an integer in decimal, so that it ends before the index {@code end}. */
    static void format(long value, byte[] text, int end) {
        long rest = -Math.abs(value);
        int at = end;
        for (; rest <= -10; rest /= 10) {
            text[--at] = (byte) ('0' - rest % 10);
        }
        text[--at] = (byte) ('0' - rest);
        if (value < 0) {
            text[--at] = '-';
        }
    }

    /** The value of {@code [+-]?[0-9]+}, unless the text is something else or needs more than 64 bits. */
    static OptionalLong parseInteger(byte[] text) {
        boolean isSigned = text.length > 1 && (text[0] == '-' || text[0] == '+');
        boolean isNegative = isSigned && text[0] == '-';
        long least = isNegative ? Long.MIN_VALUE : -Long.MAX_VALUE;
        long negative = 0;
        for (int i = isSigned ? 1 : 0; i < text.length; i++) {
            int digit = text[i] - '0';
            if (digit < 0 || digit > 9 || negative < Long.MIN_VALUE / 10 || negative * 10 < least + digit) {
                return OptionalLong.empty();
            }
            negative = negative * 10 - digit;
        }
        return text.length == 0 ? OptionalLong.empty() : OptionalLong.of(isNegative ? negative : -negative);
    }

    /** The text without the {@code \.[0-9]*} at its end, if it has that. */
    static byte[] withoutFraction(byte[] text) {
        String characters = Strings.characters(text);
        int point = characters.indexOf('.');
        return point >= 0 && skipDigits(characters, point + 1) == text.length ? Arrays.copyOf(text, point) : text;
    }

    /** Whether the text is {@code [+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?}. Java's parsers accept more. */
    static boolean isDecimal(String text) {
        int start = skipOneOf("+-", text, 0);
        int point = skipDigits(text, start);
        int fraction = skipOneOf(".", text, point);
        int end = skipDigits(text, fraction);
        if (point == start && end == fraction) {
            return false;
        }
        int exponent = skipOneOf("eE", text, end);
        if (exponent == end) {
            return end == text.length();
        }
        int digits = skipOneOf("+-", text, exponent);
        return digits < text.length() && skipDigits(text, digits) == text.length();
    }

    /** Whether the text is {@code [+-]?(NaN|Infinity)}. */
    static boolean isNonFinite(String text) {
        String name = text.substring(skipOneOf("+-", text, 0));
        return name.equals("NaN") || name.equals("Infinity");
    }

    private static int skipOneOf(String choices, String text, int at) {
        return at < text.length() && choices.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int skipDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
