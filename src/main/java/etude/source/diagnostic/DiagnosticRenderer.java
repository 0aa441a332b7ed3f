package etude.source.diagnostic;

import static etude.source.TerminalText.printable;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic.Help;
import etude.source.diagnostic.Diagnostic.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Writes a diagnostic for a terminal. Editors can follow the first line to the fault.
 *
 * <pre>
 * gcd.kln:5:3: error: `gcd` takes 2 arguments, but this call gives 1
 *   |
 * 1 | function gcd(a: integer, b: integer): integer
 *   |          --- declared here
 *  ...
 * 5 |   gcd(n)
 *   |   ^^^^^^
 *   = code: argument-count
 * </pre>
 */
public final class DiagnosticRenderer {
    // The parameters of ANSI's "select graphic rendition".
    private static final String BOLD = "1";
    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";
    private static final String CYAN = "1;36";

    private final boolean colour;

    public DiagnosticRenderer(boolean colour) {
        this.colour = colour;
    }

    /** The lines of one diagnostic, each ended by {@code \n}. */
    public String render(SourceFile source, Diagnostic diagnostic) {
        List<Mark> marks = marks(diagnostic);
        int lastLine = source.line(marks.get(marks.size() - 1).start());
        String margin = " ".repeat(Integer.toString(lastLine).length());

        StringBuilder out = new StringBuilder(headline(source, diagnostic));
        out.append(paint(BLUE, margin + " |")).append('\n');
        appendSource(out, source, marks, margin);
        for (Help help : diagnostic.help()) {
            out.append(note(margin, "help", help.text()));
        }
        return out.append(note(margin, "code", diagnostic.code().id())).toString();
    }

    /** The lines of several diagnostics, with an empty line between two of them. */
    public String render(SourceFile source, List<Diagnostic> diagnostics) {
        List<String> texts = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            texts.add(render(source, diagnostic));
        }
        return String.join("\n", texts);
    }

    /** A label and how it is underlined. */
    private record Mark(Label label, String underline, String style) {
        int start() {
            return label.span().start();
        }
    }

    private static List<Mark> marks(Diagnostic diagnostic) {
        List<Mark> marks = new ArrayList<>();
        marks.add(new Mark(diagnostic.primary(), "^", style(diagnostic)));
        for (Label label : diagnostic.secondary()) {
            marks.add(new Mark(label, "-", BLUE));
        }
        marks.sort(Comparator.comparingInt(Mark::start));
        return marks;
    }

    private static String style(Diagnostic diagnostic) {
        return diagnostic.isError() ? RED : YELLOW;
    }

    private String headline(SourceFile source, Diagnostic diagnostic) {
        return paint(BOLD, printable(source.locate(diagnostic.span())) + ":") + " "
                + paint(style(diagnostic), diagnostic.isError() ? "error:" : "warning:") + " "
                + paint(BOLD, printable(diagnostic.message())) + "\n";
    }

    private void appendSource(StringBuilder out, SourceFile source, List<Mark> marks, String margin) {
        Excerpt excerpt = null;
        for (Mark mark : marks) {
            if (excerpt == null || !excerpt.showsStartOf(mark.label().span())) {
                if (excerpt != null && source.line(mark.start()) > excerpt.line() + 1) {
                    out.append(paint(BLUE, margin + "...")).append('\n');
                }
                excerpt = Excerpt.around(source, mark.start());
                out.append(sourceLine(excerpt, margin));
            }
            out.append(markLine(excerpt, mark, margin));
        }
    }

    private String sourceLine(Excerpt excerpt, String margin) {
        String number = Integer.toString(excerpt.line());
        String gutter = margin.substring(number.length()) + number + " |";
        return (paint(BLUE, gutter) + " " + excerpt.text()).stripTrailing() + "\n";
    }

    private String markLine(Excerpt excerpt, Mark mark, String margin) {
        Span span = mark.label().span();
        String text = mark.underline().repeat(excerpt.width(span)) + " "
                + printable(mark.label().text());
        return paint(BLUE, margin + " |") + " ".repeat(1 + excerpt.indent(span))
                + paint(mark.style(), text.stripTrailing()) + "\n";
    }

    private String note(String margin, String kind, String text) {
        return paint(BLUE, margin + " =") + " " + paint(CYAN, kind + ":") + " " + printable(text) + "\n";
    }

    private String paint(String style, String text) {
        return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
