package etude.driver.views;

import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much each pass changed, and what exactly one of them did. A line that was merely renumbered has not changed.
 *
 * @param steps lowering, and then every pass that ran
 * @param step the one that is shown
 * @param lines the IR after that step, with the lines that it removed in their old places
 */
public record PassView(List<Summary> steps, String step, List<Line> lines) {
    /** The number of lines that a step added and removed. Lowering has nothing before it, and counts none. */
    public record Summary(String name, String description, int added, int removed) {}

    /** A line of IR, and the source that it came from. */
    public record Line(String text, @Nullable Span span, Change change) {}

    /** What the step did to a line. */
    public enum Change {
        SAME,
        ADDED,
        REMOVED
    }
}
