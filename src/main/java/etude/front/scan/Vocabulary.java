package etude.front.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The token kinds of one language, arranged for its lexer: keywords and symbols by their spelling. */
public final class Vocabulary<K extends TokenKind> {
    private final Map<String, K> keywords = new HashMap<>();
    private final Map<Character, List<K>> symbolsByFirstCharacter = new HashMap<>();
    private final K name;
    private final K invalid;
    private final K end;

    /** Takes all kinds of a language, and the three that every language has. */
    public Vocabulary(K[] kinds, K name, K invalid, K end) {
        this.name = name;
        this.invalid = invalid;
        this.end = end;
        for (K kind : kinds) {
            String spelling = kind.form().spelling();
            if (kind.form().isReservedWord()) {
                keywords.put(spelling, kind);
            } else if (!spelling.isEmpty()) {
                symbolsByFirstCharacter
                        .computeIfAbsent(spelling.charAt(0), first -> new ArrayList<>())
                        .add(kind);
            }
        }
    }

    /** The keyword of this spelling, or else the kind of names. */
    public K word(String text) {
        return keywords.getOrDefault(text, name);
    }

    /** The longest symbol that starts at {@code offset}. */
    @Nullable
    K symbolAt(String text, int offset) {
        if (offset == text.length()) {
            return null;
        }
        K longest = null;
        int length = 0;
        for (K kind : symbolsByFirstCharacter.getOrDefault(text.charAt(offset), List.of())) {
            String spelling = kind.form().spelling();
            if (spelling.length() > length && text.startsWith(spelling, offset)) {
                longest = kind;
                length = spelling.length();
            }
        }
        return longest;
    }

    K invalid() {
        return invalid;
    }

    K end() {
        return end;
    }
}
