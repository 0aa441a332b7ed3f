package etude.front.scan;

import static etude.source.diagnostic.Wording.quote;

import etude.source.Span;
import etude.source.TerminalText;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The errors for a character that belongs to no token. Many arrive by copying from a PDF or a web page, and look just
 * like the ASCII character that they stand for, so the message names them.
 */
final class StrayCharacters {
    private StrayCharacters() {}

    /** The error for a run of one character. */
    static Diagnostic stray(int character, Span run, String language) {
        String ascii = lookalike(character);
        if (ascii != null) {
            return pasted(character, run, ascii);
        }
        return Diagnostic.error(Code.STRAY_CHARACTER, run, describe(character) + " has no meaning in " + language);
    }

    static Diagnostic inName(int letter, Span span) {
        String ascii = lookalike(letter);
        if (ascii != null) {
            return pasted(letter, span, ascii);
        }
        return Diagnostic.error(Code.STRAY_CHARACTER, span, "a name cannot contain " + describe(letter))
                .help("the letters of a name are `a` to `z` and `A` to `Z`");
    }

    /** The ASCII text that a character stands for; empty if there is none. */
    static String asciiFor(int character) {
        String ascii = lookalike(character);
        return ascii == null ? "" : ascii;
    }

    private static Diagnostic pasted(int character, Span run, String ascii) {
        int count = run.length() / Character.charCount(character);
        String advice = ascii.isEmpty() ? "delete it" : "write " + (ascii.isBlank() ? "a plain space" : quote(ascii));
        return Diagnostic.error(Code.PASTED_CHARACTER, run, describe(character) + " is not ASCII")
                .label("perhaps pasted from a PDF or a web page")
                .help(advice, new Edit(run, ascii.repeat(count)));
    }

    private static @Nullable String lookalike(int character) {
        return switch (character) {
            case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212 -> "-"; // hyphens, dashes and the minus sign
            case 0x00B4, 0x2018, 0x2019, 0x201A, 0x2032 -> "'";
            case 0x201C, 0x201D, 0x201E, 0x2033 -> "\"";
            case 0x00B7, 0x00D7, 0x2217, 0x22C5 -> "*";
            case 0x00F7, 0x2044, 0x2215 -> "/";
            case 0x02C6 -> "^";
            case 0x2260 -> "!=";
            case 0x2264 -> "<=";
            case 0x2265 -> ">=";
            case 0x21D2 -> "=>";
            case 0x2192 -> "->";
            case 0x00AD, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF -> ""; // these take no room
            default -> compatibilityForm(character);
        };
    }

    /** Unicode itself knows the plain forms of ligatures, of full-width characters and of the many spaces. */
    private static @Nullable String compatibilityForm(int character) {
        if (character < 0x80 || Character.getType(character) == Character.OTHER_NUMBER) {
            return null; // a superscript 2 is a power, and not the digit
        }
        String plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
        return plain.chars().allMatch(c -> c < 0x80) ? plain : null;
    }

    private static String describe(int character) {
        if (' ' < character && character < 0x7F) {
            return character == '`' ? "a backquote" : quote(Character.toString(character));
        }
        String notation = TerminalText.notation(character);
        String name = Character.isDefined(character) ? Character.getName(character) : "unassigned";
        String lowerName = name.toLowerCase(Locale.ROOT);
        return TerminalText.isVisible(character) && !Character.isSpaceChar(character)
                ? quote(Character.toString(character)) + " (" + notation + ", " + lowerName + ")"
                : "the character " + notation + " (" + lowerName + ")";
    }
}
