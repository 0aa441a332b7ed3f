package etude.tools.lsp;

import etude.source.Conventions;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.SourceFile;
import java.util.List;
import java.util.Optional;

/** Finds the tokens and comments around a cursor. They exist even in text that the parser has skipped. */
record TokenIndex(SourceFile source, List<Lexeme> all) {
    /** The index of the last token that starts before an offset, or -1. */
    int before(int offset) {
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).span().start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The token that holds the character at an offset. */
    Optional<Lexeme> at(int offset) {
        int index = before(offset + 1);
        return index >= 0 && offset < all.get(index).span().end() ? Optional.of(all.get(index)) : Optional.empty();
    }

    /** The last token that starts before an offset and is not a comment. */
    Optional<Lexeme> significantBefore(int offset) {
        int index = before(offset);
        while (index >= 0 && all.get(index).category() == Highlight.COMMENT) {
            index--;
        }
        return index >= 0 ? Optional.of(all.get(index)) : Optional.empty();
    }

    /** Whether a name that starts at an offset follows a member selector, such as a dot. */
    boolean isMember(int offset, Conventions conventions) {
        return significantBefore(offset)
                .map(this::text)
                .filter(conventions.selectors()::contains)
                .isPresent();
    }

    String text(Lexeme token) {
        return source.text(token.span());
    }
}
