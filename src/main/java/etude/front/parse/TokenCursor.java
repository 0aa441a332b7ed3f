package etude.front.parse;

import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.front.scan.TokenKind;
import etude.source.Highlight;
import etude.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A parser's place in the list of tokens, without comments and unreadable text.
 *
 * <p>A cursor can be <em>frozen</em>. It then claims to be at the end of the file until it is thawed: see {@link RecoveringCursor} for why.
 */
public abstract class TokenCursor<K extends TokenKind> {
    protected final Reporter reporter;
    private final List<Token<K>> tokens = new ArrayList<>();
    private final BitSet followsInvalid = new BitSet();
    private final Map<K, Integer> counts = new HashMap<>();
    private final int last;
    private int position;
    private boolean frozen;

    TokenCursor(Reporter reporter, List<Token<K>> all) {
        this.reporter = reporter;
        for (Token<K> token : all) {
            if (token.isSignificant()) {
                tokens.add(token);
            } else if (token.kind().form().category() == Highlight.INVALID) {
                followsInvalid.set(tokens.size());
            }
        }
        last = tokens.size() - 1;
    }

    /** The kind of the next token. */
    protected final K kind() {
        return kind(0);
    }

    protected final K kind(int ahead) {
        return token(ahead).kind();
    }

    protected final Token<K> token(int ahead) {
        return tokens.get(frozen ? last : Math.min(position + ahead, last));
    }

    protected final boolean at(K kind) {
        return kind().equals(kind);
    }

    protected final boolean atEnd() {
        return frozen || position == last;
    }

    /** The next token, even if the cursor is frozen. */
    protected final Token<K> current() {
        return tokens.get(position);
    }

    /** The token last stepped over; at the start of the file, the first token. */
    protected final Token<K> previous() {
        return tokens.get(Math.max(0, position - 1));
    }

    /** Steps over the next token and returns it. */
    protected final Token<K> advance() {
        Token<K> token = current();
        if (!atEnd()) {
            position++;
        }
        return token;
    }

    /** Steps over the next token if it is of this kind. */
    protected final boolean accept(K kind) {
        if (!at(kind)) {
            return false;
        }
        position++;
        return true;
    }

    protected final String text(Token<K> token) {
        return reporter.source().text(token.span());
    }

    /** The empty span behind the previous token, where whatever is missing belongs. */
    protected final Span gap() {
        int offset =
                position == 0 ? current().span().start() : previous().span().end();
        return Span.at(offset);
    }

    /** The span of a construct that began with {@code start} and has just ended. */
    protected final Span since(Span start) {
        return new Span(start.start(), Math.max(start.start(), gap().end()));
    }

    /** The text up to the end of its last token, so that an error at the end of the program has a line to show. */
    protected final Span wholeProgram() {
        return new Span(0, tokens.get(last).span().end());
    }

    protected final boolean atStartOfLine() {
        return position == 0 || reporter.breaksLine(previous().span(), current().span());
    }

    /** Whether the next token touches the previous one. */
    protected final boolean isAdjacent() {
        return position > 0 && previous().span().end() == current().span().start();
    }

    /** How many tokens of this kind the whole file has. */
    protected final int count(K kind) {
        if (counts.isEmpty()) {
            tokens.forEach(token -> counts.merge(token.kind(), 1, Integer::sum));
        }
        return counts.getOrDefault(kind, 0);
    }

    /** Whether the parser has met an error and has not yet recovered from it. */
    protected final boolean isFrozen() {
        return frozen;
    }

    final void setFrozen(boolean frozen) {
        this.frozen = frozen;
    }

    final List<Token<K>> significantTokens() {
        return tokens;
    }

    final int position() {
        return position;
    }

    /** Whether there is unreadable text in front of this token or the one before. */
    protected final boolean isNearInvalidText() {
        return followsInvalid.get(position) || (position > 0 && followsInvalid.get(position - 1) && !atStartOfLine());
    }
}
