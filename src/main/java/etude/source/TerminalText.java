package etude.source;

import java.util.Locale;

/** Makes text from a source file safe to print, and measures it in the cells of a terminal. */
public final class TerminalText {
    private static final int TAB_WIDTH = 4;

    /** The first and last code point of each range that is two cells wide: Unicode Standard Annex #11, by blocks. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F},
        {0x231A, 0x231B},
        {0x2614, 0x2615},
        {0x2705, 0x2705},
        {0x2728, 0x2728},
        {0x274C, 0x274C},
        {0x2753, 0x2755},
        {0x2B50, 0x2B50},
        {0x2E80, 0x303E},
        {0x3041, 0xA4CF},
        {0xAC00, 0xD7A3},
        {0xF900, 0xFAFF},
        {0xFE30, 0xFE6F},
        {0xFF01, 0xFF60},
        {0xFFE0, 0xFFE6},
        {0x1F300, 0x1F64F},
        {0x1F680, 0x1F6FF},
        {0x1F900, 0x1FAFF},
        {0x20000, 0x3FFFD}
    };

    private TerminalText() {}

    /**
     * The text with tabs as spaces, and with each character that a terminal could take as a command written as
     * {@code <U+001B>}.
     */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder();
        for (int c : text.codePoints().toArray()) {
            if (c == '\t') {
                result.append(" ".repeat(TAB_WIDTH));
            } else if (isVisible(c)) {
                result.appendCodePoint(c);
            } else {
                result.append('<').append(notation(c)).append('>');
            }
        }
        return result.toString();
    }

    /**
     * Whether a character is displayed as itself. Control characters and the marks that reorder or join text are not.
     */
    public static boolean isVisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    /** A code point as Unicode writes it: {@code U+2212}. */
    public static String notation(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }

    /** The number of cells that the {@linkplain #printable printable} form of a text takes. */
    public static int width(String text) {
        return printable(text).codePoints().map(TerminalText::width).sum();
    }

    private static int width(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
            return 0;
        }
        for (int[] range : WIDE) {
            if (range[0] <= codePoint && codePoint <= range[1]) {
                return 2;
            }
        }
        return 1;
    }
}
