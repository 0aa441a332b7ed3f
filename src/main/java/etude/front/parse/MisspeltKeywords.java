package etude.front.parse;

import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.front.scan.TokenKind;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Spelling;
import etude.source.diagnostic.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the name near a syntax error that was meant to be a keyword, such as {@code retrun} or {@code If}. */
final class MisspeltKeywords<K extends TokenKind> {
    /** A shorter word is one slip away from too many others. */
    private static final int SHORTEST_GUESS = 4;

    private static final Set<String> ELSE_IF = Set.of("elif", "elsif", "elseif");

    private final Reporter reporter;
    private final List<String> keywords = new ArrayList<>();
    private final Map<String, Integer> mentions = new HashMap<>();

    /** Takes the tokens of a file, of which there is always at least the end mark. */
    MisspeltKeywords(Reporter reporter, List<Token<K>> tokens) {
        this.reporter = reporter;
        for (TokenKind kind : tokens.get(0).kind().getClass().getEnumConstants()) {
            if (kind.form().category() == Highlight.KEYWORD) {
                keywords.add(kind.form().spelling());
            }
        }
        for (Token<K> token : tokens) {
            if (token.kind().form().category() == Highlight.NAME) {
                mentions.merge(reporter.source().text(token.span()), 1, Integer::sum);
            }
        }
    }

    /** If one of the {@code suspects} is a misspelt keyword, replaces the error's help by saying so. */
    Diagnostic explain(Diagnostic error, List<Token<K>> suspects) {
        for (Token<K> suspect : suspects) {
            Span word = suspect.span();
            String keyword = suspect.kind().form().category() == Highlight.NAME ? meantBy(word) : null;
            if (keyword != null) {
                reporter.excuseWords(word);
                Diagnostic plain = error.withHelp(List.of());
                return (word.equals(error.span()) ? plain : plain.secondary(word, "this is read as a name"))
                        .help("did you mean " + Wording.quote(keyword) + "?", new Edit(word, keyword));
            }
        }
        return error;
    }

    private @Nullable String meantBy(Span span) {
        String word = reporter.source().text(span);
        if (ELSE_IF.contains(word)) {
            return "else if";
        }
        // A word that comes again is most likely a name on purpose.
        boolean mayBeSlip = word.length() >= SHORTEST_GUESS && mentions.getOrDefault(word, 0) == 1;
        for (String keyword : keywords) {
            boolean isClose = mayBeSlip
                    && keyword.length() >= SHORTEST_GUESS
                    && Math.abs(word.length() - keyword.length()) <= 1
                    && Spelling.distance(word, keyword) == 1;
            // A word that is spelt just like a keyword, and yet a name, belongs to another edition.
            if (isClose || (word.equalsIgnoreCase(keyword) && !word.equals(keyword))) {
                return keyword;
            }
        }
        return null;
    }
}
