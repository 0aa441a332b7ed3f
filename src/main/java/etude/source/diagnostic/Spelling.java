package etude.source.diagnostic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Suggests the intended name for a misspelt one, by edit distance. All searches share one budget of steps, so a file
 * with thousands of names and thousands of errors is still quick. When the budget is used up, there are no more
 * suggestions.
 */
public final class Spelling {
    private static final int BUDGET = 20_000_000;

    private long stepsLeft = BUDGET;

    /**
     * If {@code name} looks like a misspelling of one of the {@code known} names, returns the error with that
     * suggestion as its help.
     */
    public static Optional<Diagnostic> suggest(Diagnostic error, String name, List<String> known) {
        return Optional.ofNullable(new Spelling().nearest(name, known, Function.identity()))
                .map(nearest ->
                        error.help("did you mean " + Wording.quote(nearest) + "?", new Edit(error.span(), nearest)));
    }

    /**
     * The closest candidate that needs at most one edit for every three letters. If several are equally close, the last
     * one wins.
     */
    public <C> @Nullable String nearest(String name, List<C> candidates, Function<C, String> nameOf) {
        String nearest = null;
        int shortest = (name.length() == 1 ? 0 : Math.max(1, name.length() / 3)) + 1;
        for (int i = candidates.size() - 1; i >= 0 && stepsLeft > 0; i--) {
            String candidate = nameOf.apply(candidates.get(i));
            boolean mayBeCloser = Math.abs(name.length() - candidate.length()) < shortest;
            stepsLeft -= mayBeCloser ? (long) name.length() * candidate.length() : 1;
            if (mayBeCloser && stepsLeft > 0) {
                int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < shortest) {
                    shortest = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest;
    }

    /**
     * The Damerau-Levenshtein edit distance: how many letters must be added, dropped, changed or swapped with a
     * neighbour to turn one word into the other (Damerau, "A technique for computer detection and correction of
     * spelling errors", CACM 1964).
     */
    public static int distance(String a, String b) {
        int[] twoAbove = new int[b.length() + 1];
        int[] above = new int[b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
                }
            }
            twoAbove = above;
            above = row;
        }
        return above[b.length()];
    }
}
