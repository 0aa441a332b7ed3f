package etude.front.scan;

import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.Set;

/**
 * The small methods with which a parser looks at tokens and consumes them. A parser and its error recovery are cursors
 * on the same {@link TokenStream}, so they are always at the same token.
 */
public abstract class TokenCursor<K extends TokenKind> {
    protected final TokenStream<K> tokens;
    protected final Reporter reporter;

    protected TokenCursor(TokenStream<K> tokens) {
        this.tokens = tokens;
        this.reporter = tokens.reporter();
    }

    /** The kind of the next token. In panic mode it is the end of the file. */
    protected final K kind() {
        return tokens.kind(0);
    }

    protected final K kind(int ahead) {
        return tokens.kind(ahead);
    }

    protected final boolean at(K kind) {
        return kind().equals(kind);
    }

    protected final boolean atAny(Set<K> kinds) {
        return kinds.contains(kind());
    }

    protected final boolean atEnd() {
        return tokens.atEnd();
    }

    protected final boolean atStartOfLine() {
        return tokens.startsLine(0);
    }

    /** The next token, even in panic mode. */
    protected final Token<K> current() {
        return tokens.peek(0);
    }

    /** The token that was consumed last; at the start of the file, the first token. */
    protected final Token<K> previous() {
        return tokens.peek(-1);
    }

    /** Consumes the next token and returns it. */
    protected final Token<K> advance() {
        Token<K> token = current();
        tokens.advance();
        return token;
    }

    /** Consumes the next token if it is of this kind. */
    protected final boolean accept(K kind) {
        if (!at(kind)) {
            return false;
        }
        tokens.advance();
        return true;
    }

    protected final String text(Token<K> token) {
        return reporter.source().text(token.span());
    }

    protected final Identifier identifier(Token<K> name) {
        return new Identifier(text(name), name.span());
    }

    /** The empty span behind the previous token, where whatever is missing belongs. */
    protected final Span gap() {
        return Span.at(
                tokens.position() == 0
                        ? current().span().start()
                        : previous().span().end());
    }

    /** The span of a construct that began with {@code start} and has just ended. */
    protected final Span since(Span start) {
        return new Span(start.start(), Math.max(start.start(), gap().end()));
    }
}
