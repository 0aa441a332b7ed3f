package etude.runtime;

import java.util.Arrays;
import java.util.OptionalLong;

/** Reads numbers from text, for the routines of every topic. */
final class Numerals {
    private Numerals() {}

    /** The value of {@code [+-]?[0-9]+}, unless the text is something else or needs more than 64 bits. */
    static OptionalLong parseInteger(byte[] text) {
        try {
            // Java accepts the digits of every script, but Latin-1 has none beyond ASCII's.
            return OptionalLong.of(Long.parseLong(Strings.characters(text)));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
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
