package etude.source.diagnostic;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.TerminalText;

/**
 * The part of one source line that a diagnostic shows. That is the whole line or, if the line is long, the part around
 * a label.
 */
record Excerpt(SourceFile source, int line, Span shown) {
    private static final int MAX_LENGTH = 120;
    private static final int CONTEXT_BEFORE = 40;
    private static final String CUT = "...";

    static Excerpt around(SourceFile source, int offset) {
        int line = source.line(offset);
        Span whole = source.lineSpan(line);
        int start = Math.max(whole.start(), Math.min(offset - CONTEXT_BEFORE, whole.end() - MAX_LENGTH));
        int end = Math.min(whole.end(), start + MAX_LENGTH);
        return new Excerpt(source, line, new Span(boundary(source.text(), start), boundary(source.text(), end)));
    }

    /** Moves an offset forward if it would split a surrogate pair. */
    private static int boundary(String text, int offset) {
        return offset > 0 && Character.isHighSurrogate(text.charAt(offset - 1)) && offset < text.length()
                ? offset + 1
                : offset;
    }

    boolean showsStartOf(Span span) {
        return shown.start() <= span.start() && span.start() <= shown.end();
    }

    String text() {
        String cutAfter = shown.end() < source.lineSpan(line).end() ? CUT : "";
        return cutBefore() + TerminalText.printable(source.text(shown)) + cutAfter;
    }

    /** The number of cells in front of the span. */
    int indent(Span span) {
        return cutBefore().length() + TerminalText.width(source.text(new Span(shown.start(), span.start())));
    }

    /** The number of cells to mark: those of the span's part in this excerpt, and at least one. */
    int width(Span span) {
        Span visible = new Span(span.start(), Math.min(span.end(), shown.end()));
        return Math.max(1, TerminalText.width(source.text(visible)));
    }

    private String cutBefore() {
        return shown.start() > source.lineSpan(line).start() ? CUT : "";
    }
}
