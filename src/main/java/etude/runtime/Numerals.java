package etude.runtime;

import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;

/** Reads numbers from text, for the routines of every topic. */
final class Numerals {
    private Numerals() {}

    /** The value of {@code [+-]?[0-9]+}, unless the text is something else or needs more than 64 bits. */
    static OptionalLong parseInteger(byte[] text) {
        try {
            // Java accepts the digits of every script, but Latin-1 has none beyond ASCII's.
            return OptionalLong.of(Long.parseLong(new String(text, StandardCharsets.ISO_8859_1)));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }
}
