package etude.source;

import java.util.Arrays;

/** The text of one program, with every line ending in {@code \n}. Lines and columns count from 1. */
public final class SourceFile {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    /**
     * The offsets of the second halves of surrogate pairs. Counting them for each column would take quadratic time on a
     * long line.
     */
    private final int[] secondHalves;

    /** Takes the file's name as the user wrote it, and its text with any kind of line end. */
    public SourceFile(String name, String text) {
        this.name = name;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.lineStarts = findLineStarts(this.text);
        this.secondHalves = findSecondHalves(this.text);
    }

    private static int[] findSecondHalves(String text) {
        int[] offsets = new int[text.length() - text.codePointCount(0, text.length())];
        for (int i = 1, count = 0; count < offsets.length; i++) {
            if (Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i))) {
                offsets[count++] = i;
            }
        }
        return offsets;
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[16];
        int count = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            starts[count++] = end + 1;
        }
        return Arrays.copyOf(starts, count);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    /** The line that holds the character at {@code offset}. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of the character at {@code offset}, counted in code points. */
    public int column(int offset) {
        return codePointsBefore(offset) - codePointsBefore(lineStarts[line(offset) - 1]) + 1;
    }

    /** The offset as it would be if a surrogate pair counted as one. */
    public int codePointsBefore(int offset) {
        int found = Arrays.binarySearch(secondHalves, offset);
        return offset - (found >= 0 ? found : -found - 1);
    }

    /** The characters of a line, without its line end. */
    public Span lineSpan(int line) {
        int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
        return new Span(lineStarts[line - 1], end);
    }

    /** Where a span starts, as {@code FILE:LINE:COLUMN}. */
    public String locate(Span span) {
        return name + ":" + line(span.start()) + ":" + column(span.start());
    }
}
