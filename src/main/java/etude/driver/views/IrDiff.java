package etude.driver.views;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.AbstractDelta;
import etude.driver.views.PassView.Change;
import etude.driver.views.PassView.Line;
import etude.ir.text.FunctionText;
import etude.ir.text.FunctionText.Row;
import etude.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What a pass did to the text of the IR, apart from renumbering it.
 *
 * <ol>
 *   <li>Functions are paired by name.
 *   <li>Their lines are paired by shape and source span, with Myers's algorithm.
 *   <li>The definitions in paired lines say which old name has become which new one.
 *   <li>A pair is unchanged if its uses agree with that renaming.
 * </ol>
 */
final class IrDiff {
    /** An old line and the new one that looks like it. One is missing where a line has no counterpart. */
    private record Pair(@Nullable Row before, @Nullable Row after) {}

    private record Key(String shape, @Nullable Span span) {}

    private final Map<String, String> newNames = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private IrDiff() {}

    /** The lines of {@code after}, with those that are gone from {@code before} in their old places. */
    static List<Line> between(List<FunctionText> before, List<FunctionText> after) {
        Map<String, List<Row>> old = new HashMap<>();
        before.forEach(function -> old.put(function.name(), function.rows()));
        Set<String> surviving = new HashSet<>();
        after.forEach(function -> surviving.add(function.name()));

        List<Line> lines = new ArrayList<>();
        int next = 0;
        for (FunctionText function : after) {
            lines.addAll(new IrDiff().compare(old.getOrDefault(function.name(), List.of()), function.rows()));
            next += old.containsKey(function.name()) ? 1 : 0;
            while (next < before.size() && !surviving.contains(before.get(next).name())) {
                before.get(next++).rows().forEach(row -> lines.add(line(row, Change.REMOVED)));
            }
        }
        return lines;
    }

    private List<Line> compare(List<Row> before, List<Row> after) {
        if (texts(before).equals(texts(after))) {
            return after.stream().map(row -> line(row, Change.SAME)).toList();
        }
        List<Pair> pairs = align(before, after);
        for (Pair pair : pairs) {
            if (pair.before != null && pair.after != null) {
                rename(pair.before.definitions(), pair.after.definitions());
            }
        }
        List<Line> lines = new ArrayList<>();
        for (Pair pair : pairs) {
            if (pair.before != null && pair.after != null && rename(pair.before.uses(), pair.after.uses())) {
                lines.add(line(pair.after, Change.SAME));
                continue;
            }
            if (pair.before != null) {
                lines.add(line(pair.before, Change.REMOVED));
            }
            if (pair.after != null) {
                lines.add(line(pair.after, Change.ADDED));
            }
        }
        return lines;
    }

    /**
     * Myers's search is quadratic in the number of changes. Most are lines with no like on the other side, so those are
     * taken out first and put back afterwards.
     */
    private static List<Pair> align(List<Row> before, List<Row> after) {
        List<Pair> pairs = new ArrayList<>();
        Deque<Row> old = new ArrayDeque<>(before);
        Deque<Row> current = new ArrayDeque<>(after);
        Set<Key> shared = new HashSet<>(keys(before));
        shared.retainAll(new HashSet<>(keys(after)));
        for (Pair pair : search(among(shared, before), among(shared, after))) {
            takeStrays(old, shared).forEach(row -> pairs.add(new Pair(row, null)));
            takeStrays(current, shared).forEach(row -> pairs.add(new Pair(null, row)));
            pairs.add(
                    new Pair(pair.before == null ? null : old.remove(), pair.after == null ? null : current.remove()));
        }
        old.forEach(row -> pairs.add(new Pair(row, null)));
        current.forEach(row -> pairs.add(new Pair(null, row)));
        return pairs;
    }

    private static List<Row> among(Set<Key> shared, List<Row> rows) {
        return rows.stream().filter(row -> shared.contains(key(row))).toList();
    }

    private static List<Row> takeStrays(Deque<Row> rows, Set<Key> shared) {
        List<Row> strays = new ArrayList<>();
        while (!rows.isEmpty() && !shared.contains(key(rows.element()))) {
            strays.add(rows.remove());
        }
        return strays;
    }

    private static List<Pair> search(List<Row> before, List<Row> after) {
        List<Pair> pairs = new ArrayList<>();
        Iterator<Row> old = before.iterator();
        Iterator<Row> current = after.iterator();
        int passed = 0;
        for (AbstractDelta<Key> delta :
                DiffUtils.diff(keys(before), keys(after), new Cancellation()).getDeltas()) {
            for (; passed < delta.getSource().getPosition(); passed++) {
                pairs.add(new Pair(old.next(), current.next()));
            }
            for (int i = 0; i < delta.getSource().size(); i++, passed++) {
                pairs.add(new Pair(old.next(), null));
            }
            for (int i = 0; i < delta.getTarget().size(); i++) {
                pairs.add(new Pair(null, current.next()));
            }
        }
        old.forEachRemaining(row -> pairs.add(new Pair(row, current.next())));
        return pairs;
    }

    /**
     * Whether the old names can stand for the new ones. Two that are both still free are paired here, so that the users
     * of a rewritten instruction do not count as changed.
     */
    private boolean rename(List<String> before, List<String> after) {
        boolean agrees = before.size() == after.size();
        for (int i = 0; agrees && i < before.size(); i++) {
            if (!newNames.containsKey(before.get(i)) && taken.add(after.get(i))) {
                newNames.put(before.get(i), after.get(i));
            }
            agrees = after.get(i).equals(newNames.get(before.get(i)));
        }
        return agrees;
    }

    private static List<String> texts(List<Row> rows) {
        return rows.stream().map(Row::text).toList();
    }

    private static List<Key> keys(List<Row> rows) {
        return rows.stream().map(IrDiff::key).toList();
    }

    private static Key key(Row row) {
        return new Key(row.shape(), row.span());
    }

    private static Line line(Row row, Change change) {
        return new Line(row.text(), row.span(), change);
    }

    /** The search is quadratic in the number of changes, so it has to heed an interrupt. */
    private static final class Cancellation implements DiffAlgorithmListener {
        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int step, int most) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
        }

        @Override
        public void diffEnd() {}
    }
}
