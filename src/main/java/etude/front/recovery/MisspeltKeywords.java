package etude.front.recovery;

import etude.front.scan.Token;
import etude.front.scan.TokenCursor;
import etude.front.scan.TokenKind;
import etude.front.scan.TokenStream;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Spelling;
import etude.source.diagnostic.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the name near a syntax error that was meant to be a keyword, such as {@code retrun} or {@code If}. The error
 * shows at such a name, right behind it, or later in its statement.
 */
final class MisspeltKeywords<K extends TokenKind> extends TokenCursor<K> {
    /** A shorter word is one typing mistake away from too many others. */
    private static final int SHORTEST_GUESS = 4;

    private static final Set<String> ELSE_IF = Set.of("elif", "elsif", "elseif");
    private static final Set<String> PRECEDES_STATEMENT = Set.of(";", "{", "}");

    private final Map<String, Integer> mentions = new HashMap<>();

    MisspeltKeywords(TokenStream<K> tokens) {
        super(tokens);
    }

    /** If a misspelt keyword has caused this error at the next token, replaces the error's help by saying so. */
    Diagnostic explain(Diagnostic error) {
        for (Token<K> suspect : suspects(error)) {
            Span word = suspect.span();
            String keyword = isName(suspect) ? meantBy(text(suspect)) : null;
            if (keyword != null) {
                reporter.suppressUndefinedNames(word);
                Diagnostic plain = error.withHelp(List.of());
                return (word.equals(error.span()) ? plain : plain.secondary(word, "this is read as a name"))
                        .help("did you mean " + Wording.quote(keyword) + "?", new Edit(word, keyword));
            }
        }
        return error;
    }

    private List<Token<K>> suspects(Diagnostic error) {
        Token<K> first = firstOfStatement();
        boolean hasEdit = error.help().stream().anyMatch(help -> !help.edits().isEmpty());
        if (reporter.hasTooManyErrors() || (hasEdit && first.equals(current()))) {
            return List.of();
        }
        // Advice that is sure enough to have an edit yields only to a fault at the very start of the statement.
        return hasEdit ? List.of(first) : List.of(current(), previous(), first);
    }

    private Token<K> firstOfStatement() {
        int back = 0;
        while (back < PanicMode.MAX_LOOKAHEAD
                && !tokens.startsLine(-back)
                && !PRECEDES_STATEMENT.contains(kind(-back - 1).form().spelling())) {
            back++;
        }
        return tokens.peek(-back);
    }

    private @Nullable String meantBy(String word) {
        if (ELSE_IF.contains(word)) {
            return "else if";
        }
        for (TokenKind kind : kind().getClass().getEnumConstants()) {
            String keyword = kind.form().spelling();
            if (kind.form().category() == Highlight.KEYWORD && isMisspelling(word, keyword)) {
                return keyword;
            }
        }
        return null;
    }

    private boolean isMisspelling(String word, String keyword) {
        if (word.equalsIgnoreCase(keyword)) {
            // A word that is spelt just like a keyword, and yet a name, belongs to another edition.
            return !word.equals(keyword);
        }
        // A word that comes again is most likely a name on purpose.
        return Math.min(word.length(), keyword.length()) >= SHORTEST_GUESS
                && Math.abs(word.length() - keyword.length()) <= 1
                && Spelling.distance(word, keyword) == 1
                && mentionsOf(word) == 1;
    }

    private int mentionsOf(String word) {
        if (mentions.isEmpty()) {
            for (Token<K> token : tokens.all()) {
                if (isName(token)) {
                    mentions.merge(text(token), 1, Integer::sum);
                }
            }
        }
        return mentions.getOrDefault(word, 0);
    }

    private static boolean isName(Token<?> token) {
        return token.kind().form().category() == Highlight.NAME;
    }
}
