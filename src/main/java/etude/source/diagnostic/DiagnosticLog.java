package etude.source.diagnostic;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects the diagnostics of one compilation, in whatever order the phases find them.
 *
 * <p>They come out in source order, except that lexical and syntax errors come first, because they can cause errors in
 * names and types. Only the first {@link #MAX_ERRORS} errors are kept.
 */
public final class DiagnosticLog {
    public static final int MAX_ERRORS = 100;

    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    public void report(Diagnostic diagnostic) {
        if (!diagnostic.isError()) {
            warnings.add(diagnostic);
            return;
        }

        errors.add(diagnostic);
        if (errors.size() > 4 * MAX_ERRORS) {
            errors.sort(DiagnosticLog::compare);
            // One more than the limit is kept, to say where the unlisted errors begin.
            errors.subList(MAX_ERRORS + 1, errors.size()).clear();
        }
    }

    /** Replaces the error that was reported at the same span with a better one. */
    public void replace(Diagnostic better) {
        errors.replaceAll(error -> error.span().equals(better.span()) ? better : error);
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Everything reported so far, and a last error if there were more than the limit. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = sorted(new ArrayList<>(errors));
        if (errors.size() <= MAX_ERRORS) {
            all.addAll(warnings);
            return List.copyOf(sorted(all));
        }
        String message = "too many errors: only the first " + MAX_ERRORS + " are shown";
        Diagnostic last = Diagnostic.error(
                        Code.TOO_MANY_ERRORS, all.get(MAX_ERRORS).span(), message)
                .label("the next one is here");
        all.subList(MAX_ERRORS, all.size()).clear();
        all.addAll(warnings);
        sorted(all).add(last);
        return List.copyOf(all);
    }

    private static List<Diagnostic> sorted(List<Diagnostic> diagnostics) {
        if (diagnostics.size() > 1) {
            diagnostics.sort(DiagnosticLog::compare);
        }
        return diagnostics;
    }

    private static int compare(Diagnostic a, Diagnostic b) {
        int byStage = Boolean.compare(b.code().isSyntactic(), a.code().isSyntactic());
        if (byStage != 0) {
            return byStage;
        }
        int byPlace = Integer.compare(a.span().start(), b.span().start());
        // A string turns out to be unclosed only at its end, when the parser may have reported an error at its start.
        return byPlace != 0
                ? byPlace
                : Boolean.compare(b.code() == Code.UNCLOSED_STRING, a.code() == Code.UNCLOSED_STRING);
    }
}
