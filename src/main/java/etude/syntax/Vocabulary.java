package etude.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The token kinds of one language, arranged for its lexer: keywords and symbols by their spelling. */
public final class Vocabulary<K extends TokenKind> {
    private static final int LONGEST_SYMBOL = 3;

    private final Map<String, K> bySpelling = new HashMap<>();
    private final K name;
    private final K invalid;
    private final K end;

    /** Takes all kinds of a language, and the three that every language has. */
    public Vocabulary(K[] kinds, K name, K invalid, K end) {
        this.name = name;
        this.invalid = invalid;
        this.end = end;
        for (K kind : kinds) {
            if (!kind.form().spelling().isEmpty()) {
                bySpelling.put(kind.form().spelling(), kind);
            }
        }
    }

    /** The keyword of this spelling, or else the kind of names. */
    K word(String text) {
        return bySpelling.getOrDefault(text, name);
    }

    /** The longest symbol that starts at {@code offset}. */
    @Nullable
    K symbolAt(String text, int offset) {
        for (int limit = Math.min(offset + LONGEST_SYMBOL, text.length()); limit > offset; limit--) {
            K kind = bySpelling.get(text.substring(offset, limit));
            if (kind != null) {
                return kind;
            }
        }
        return null;
    }

    K invalid() {
        return invalid;
    }

    K end() {
        return end;
    }
}
