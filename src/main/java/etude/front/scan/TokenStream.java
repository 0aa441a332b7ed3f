package etude.front.scan;

import etude.front.report.Reporter;
import etude.source.Highlight;
import etude.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The tokens on their way from a lexer to a parser, without comments and unreadable text.
 *
 * <p>The stream asks the lexer for a token only when the parser needs it as lookahead. So a parser that stops early, as it does
 * at the limit on nesting, leaves the rest of the file unread. Only error recovery looks at the whole file.
 */
public final class TokenStream<K extends TokenKind> {
    private final Lexer<K> lexer;
    private final K end;
    private final List<Token<K>> tokens = new ArrayList<>();
    private final BitSet followsInvalid = new BitSet();
    private final Map<K, Integer> counts = new HashMap<>();
    private boolean hasEndMark;
    private int position;
    private boolean isPaused;

    public TokenStream(Lexer<K> lexer) {
        this.lexer = lexer;
        this.end = lexer.endKind();
        pull();
    }

    private void pull() {
        Token<K> token = lexer.next();
        while (!token.isSignificant()) {
            if (token.kind().form().category() == Highlight.INVALID) {
                followsInvalid.set(tokens.size());
            }
            token = lexer.next();
        }
        tokens.add(token);
        hasEndMark = token.kind().equals(end);
    }

    /** The token that is so far {@code ahead} of the next one, or behind it if negative. */
    public Token<K> peek(int ahead) {
        while (position + ahead >= tokens.size() && !hasEndMark) {
            pull();
        }
        return tokens.get(Math.max(0, Math.min(position + ahead, tokens.size() - 1)));
    }

    K kind(int ahead) {
        return isPaused ? end : peek(ahead).kind();
    }

    boolean atEnd() {
        return kind(0).equals(end);
    }

    /** The new next token is scanned at once, so the lexical errors up to it are always known. */
    void advance() {
        if (!atEnd() && ++position == tokens.size()) {
            pull();
        }
    }

    /** How many tokens have been consumed. */
    public int position() {
        return position;
    }

    Reporter reporter() {
        return lexer.reporter;
    }

    /** Whether there is a line break in front of the token that is so far {@code ahead}. */
    public boolean startsLine(int ahead) {
        return position + ahead == 0
                || reporter().breaksLine(peek(ahead - 1).span(), peek(ahead).span());
    }

    /** Whether there is unreadable text in front of the next token, or of the one before it on the same line. */
    public boolean isNearInvalidText() {
        return followsInvalid.get(position) || (!startsLine(0) && followsInvalid.get(position - 1));
    }

    /** A paused stream seems to be at the end of the file. Panic mode uses this to end the rules that are running. */
    public void setPaused(boolean isPaused) {
        this.isPaused = isPaused;
    }

    public boolean isPaused() {
        return isPaused;
    }

    /** Makes the next token the last one of the file. */
    public void truncate() {
        Token<K> last = peek(0);
        tokens.subList(position + 1, tokens.size()).clear();
        if (!last.kind().equals(end)) {
            tokens.add(new Token<>(end, Span.at(last.span().end())));
        }
        hasEndMark = true;
    }

    /** Scans the rest of the file, and returns all of its tokens. */
    public List<Token<K>> all() {
        while (!hasEndMark) {
            pull();
        }
        return Collections.unmodifiableList(tokens);
    }

    /** How many more of an opening bracket the whole file has than of its closing one. This scans the rest of it. */
    public int surplus(K opener, K closer) {
        if (counts.isEmpty()) {
            for (Token<K> token : all()) {
                counts.merge(token.kind(), 1, Integer::sum);
            }
        }
        return counts.getOrDefault(opener, 0) - counts.getOrDefault(closer, 0);
    }
}
