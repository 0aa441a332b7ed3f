package etude.front.report;

import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.DiagnosticLog;
import etude.source.diagnostic.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Folds the errors that say the same of one name, in one function, into the first. A declaration that was forgotten is
 * one mistake, however often the name is used. The first error points to the next uses, and its edits correct them all.
 */
final class Repetitions {
    private static final int MOST_PLACES_SHOWN = 2;

    /** No more errors than these could be shown, so no more are worth remembering. */
    private static final int MOST_REMEMBERED = 10 * DiagnosticLog.MAX_ERRORS;

    private record Key(@Nullable Span function, String message, List<String> advice) {}

    /** Each list starts with the error that was reported. */
    private final Map<Key, List<Diagnostic>> byKey = new HashMap<>();

    private final IdentityHashMap<Diagnostic, List<Diagnostic>> byFirst = new IdentityHashMap<>();

    /** Notes an error, and tells whether it has to be reported: whether none like it stands earlier in this function. */
    boolean isFirst(Diagnostic error, @Nullable Span function) {
        Key key = new Key(
                function,
                error.message(),
                error.help().stream().map(Diagnostic.Help::text).toList());
        List<Diagnostic> alike = byKey.get(key);
        if (alike != null && alike.get(0).span().start() <= error.span().start()) {
            if (alike.size() < MOST_REMEMBERED) {
                alike.add(error);
            }
            return false;
        }
        if (byKey.size() < MOST_REMEMBERED) {
            alike = new ArrayList<>(List.of(error));
            byKey.put(key, alike);
            byFirst.put(error, alike);
        }
        return true;
    }

    /** One error for this one and its repeats. */
    Diagnostic fold(Diagnostic first) {
        List<Diagnostic> all = byFirst.getOrDefault(first, List.of(first));
        Diagnostic folded = first.withHelp(helpForAll(all));
        int shown = Math.min(all.size() - 1, MOST_PLACES_SHOWN);
        for (int i = 1; i <= shown; i++) {
            boolean isCut = i == shown && shown < all.size() - 1;
            folded = folded.secondary(all.get(i).span(), isCut ? "also used here, and further on" : "also used here");
        }
        return folded;
    }

    private static List<Diagnostic.Help> helpForAll(List<Diagnostic> all) {
        List<Diagnostic.Help> help = new ArrayList<>();
        for (int i = 0; i < all.get(0).help().size(); i++) {
            Set<Edit> edits = new LinkedHashSet<>();
            for (Diagnostic error : all) {
                edits.addAll(error.help().get(i).edits());
            }
            help.add(new Diagnostic.Help(all.get(0).help().get(i).text(), List.copyOf(edits)));
        }
        return help;
    }
}
