package etude.front.scan;

import etude.source.Highlight;
import etude.source.Span;

/** A word, number, symbol or comment of a program. Its lexeme is the text of its span. */
public record Token<K extends TokenKind>(K kind, Span span) {
    /** Whether a parser looks at this token: comments and unreadable text are only for the editor. */
    public boolean isSignificant() {
        Highlight category = kind.form().category();
        return category != Highlight.COMMENT && category != Highlight.INVALID;
    }
}
