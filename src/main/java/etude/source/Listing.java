package etude.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text that the compiler made from a source, such as IR or assembly. Each line can record the span that it came from.
 */
public final class Listing {
    /** One line, without its line end. */
    public record Line(String text, @Nullable Span origin) {}

    private static final int LONGEST_QUOTATION = 100;

    private final List<Line> lines = new ArrayList<>();

    /** The start of a source line, made safe to show in a comment. */
    public static String quotation(SourceFile source, int line) {
        Span whole = source.lineSpan(line);
        int end = Math.min(whole.end(), whole.start() + LONGEST_QUOTATION);
        String shown = source.text().substring(whole.start(), end).strip();
        return TerminalText.printable(shown) + (end < whole.end() ? " ..." : "");
    }

    public void add(String text) {
        add(text, null);
    }

    public void add(String text, @Nullable Span origin) {
        lines.add(new Line(text, origin));
    }

    public void addAll(Listing other) {
        lines.addAll(other.lines);
    }

    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** All the lines, each with a line feed. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Line line : lines) {
            text.append(line.text()).append('\n');
        }
        return text.toString();
    }
}
