package etude.front.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The token kinds of one language, arranged for its lexer: keywords and symbols by their spelling. */
public final class Vocabulary<K extends TokenKind> {
    private final Map<String, K> keywords;
    private final Map<Character, List<K>> symbolsByFirstCharacter;
    private final K name;
    private final K invalid;
    private final K end;

    /** Takes all kinds of a language, and the three that every language has. */
    public Vocabulary(K[] kinds, K name, K invalid, K end) {
        this.name = name;
        this.invalid = invalid;
        this.end = end;
        Map<String, K> words = new HashMap<>();
        Map<Character, List<K>> symbols = new HashMap<>();
        for (K kind : kinds) {
            String spelling = kind.form().spelling();
            if (kind.form().isReservedWord()) {
                words.put(spelling, kind);
            } else if (!spelling.isEmpty()) {
                List<K> alike = new ArrayList<>(symbols.getOrDefault(spelling.charAt(0), List.of()));
                alike.add(kind);
                symbols.put(spelling.charAt(0), List.copyOf(alike));
            }
        }
        keywords = Map.copyOf(words);
        symbolsByFirstCharacter = Map.copyOf(symbols);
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
