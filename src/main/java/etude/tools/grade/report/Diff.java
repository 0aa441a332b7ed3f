package etude.tools.grade.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shows where two outputs differ: {@code -} marks an expected line, and {@code +} one that was printed instead. */
final class Diff {
    private static final int CONTEXT = 2;

    /**
     * Only this many lines are compared, because only the first are shown and comparing two long, different outputs
     * takes quadratic time.
     */
    private static final int WINDOW = 200;

    private Diff() {}

    static List<String> lines(String expectedText, String actualText) {
        boolean endsDiffer = expectedText.endsWith("\n") != actualText.endsWith("\n");
        List<String> allExpected = split(expectedText, endsDiffer);
        List<String> allActual = split(actualText, endsDiffer);
        int start = Math.max(0, Arrays.mismatch(allExpected.toArray(), allActual.toArray()) - CONTEXT);
        List<String> expected = window(allExpected, start);

        List<String> lines = new ArrayList<>();
        if (start > 0) {
            lines.add("  (the same up to line " + start + ")");
        }
        int next = 0;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(expected, window(allActual, start)).getDeltas()) {
            expected.subList(next, delta.getSource().getPosition()).forEach(line -> lines.add("  " + line));
            changed("- ", delta.getSource().getLines(), lines);
            changed("+ ", delta.getTarget().getLines(), lines);
            next = delta.getSource().getPosition() + delta.getSource().size();
        }
        expected.stream().skip(next).limit(CONTEXT).forEach(line -> lines.add("  " + line));
        return lines;
    }

    /** A long run of removed or added lines is cut short, so that the lines of the other kind are still shown. */
    private static void changed(String sign, List<String> run, List<String> lines) {
        for (String line : Excerpts.first(run, 2 * CONTEXT)) {
            lines.add(sign + (line.equals(line.stripTrailing()) ? line : line + "(ends in white space)"));
        }
    }

    private static List<String> split(String text, boolean marksEnd) {
        if (text.isEmpty()) {
            return List.of();
        }
        String body =
                text.endsWith("\n") ? text.substring(0, text.length() - 1) : text + (marksEnd ? " (no line end)" : "");
        return List.of(body.split("\n", -1));
    }

    private static List<String> window(List<String> lines, int start) {
        return lines.subList(start, Math.min(lines.size(), start + WINDOW));
    }
}
