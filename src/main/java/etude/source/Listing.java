package etude.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text that the compiler made from a source, such as IR or assembly. Each line can record the span that it came from.
 */
public final class Listing {
    /** One line, without its line end. */
    public record Line(String text, @Nullable Span origin) {}

    private static final int LONGEST_QUOTATION = 100;

    /** One buffer for all lines, since the garbage collector would be slow to move an object for each. */
    private final StringBuilder text = new StringBuilder();

    /** For each line, the offset just after its line feed. */
    private int[] ends = new int[16];

    private final ArrayList<@Nullable Span> origins = new ArrayList<>();

    /** The start of a source line, made safe to show in a comment. */
    public static String quotation(SourceFile source, int line) {
        Span whole = source.lineSpan(line);
        int end = Math.min(whole.end(), whole.start() + LONGEST_QUOTATION);
        String shown = source.text().substring(whole.start(), end).strip();
        return TerminalText.printable(shown) + (end < whole.end() ? " ..." : "");
    }

    public void add(String line) {
        add(line, null);
    }

    public void add(String line, @Nullable Span origin) {
        text.append(line).append('\n');
        noteLine(text.length(), origin);
    }

    public void addAll(Listing other) {
        for (int i = 0; i < other.origins.size(); i++) {
            noteLine(text.length() + other.ends[i], other.origins.get(i));
        }
        text.append(other.text);
    }

    private void noteLine(int end, @Nullable Span origin) {
        if (origins.size() == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        ends[origins.size()] = end;
        origins.add(origin);
    }

    /** A new list of the lines. */
    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < origins.size(); i++) {
            lines.add(new Line(text.substring(i == 0 ? 0 : ends[i - 1], ends[i] - 1), origins.get(i)));
        }
        return lines;
    }

    /** All the lines, each with a line feed. */
    public String text() {
        return text.toString();
    }
}
