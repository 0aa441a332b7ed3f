package etude.front.recovery;

import etude.front.scan.Token;
import etude.front.scan.TokenCursor;
import etude.front.scan.TokenKind;
import etude.front.scan.TokenStream;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Panic mode error recovery (Aho, Lam, Sethi and Ullman, "Compilers", section 4.1.4): after a syntax error, discard
 * tokens up to a synchronizing token, such as a {@code ;}, at which parsing can start again.
 *
 * <ol>
 *   <li>A rule that cannot go on {@linkplain #enter enters} panic mode, which reports the error and pauses the stream
 *       of tokens.
 *   <li>Every rule that is running now sees the end of the file. It reports nothing, and returns the part of the tree
 *       that it has.
 *   <li>The nearest rule for a statement or a function {@linkplain #synchronize synchronizes}, which ends panic mode.
 * </ol>
 *
 * <p>Many parsers throw an exception for the second step. That would lose the unfinished nodes, and an editor needs a
 * tree even for a call that is half written.
 */
public final class PanicMode<K extends TokenKind> extends TokenCursor<K> {
    /** How many tokens a guess about an error may look at. The bound keeps the time for recovery linear. */
    static final int MAX_LOOKAHEAD = 60;

    private final CascadingErrors<K> errors;

    PanicMode(TokenStream<K> tokens, CascadingErrors<K> errors) {
        super(tokens);
        this.errors = errors;
    }

    /** Whether the parser has met an error and has not yet synchronized. */
    public boolean isActive() {
        return tokens.isPaused();
    }

    /** Reports an error and enters panic mode. Returns the span for a node that stands in for what is missing. */
    public Span enter(Diagnostic error) {
        errors.report(error);
        // Recovery may take such a token for the start of a construct, and then find errors in the rest of the line.
        boolean mayStartConstruct =
                kind().form().isReservedWord() || kind().form().spelling().equals("{");
        if (mayStartConstruct && !atStartOfLine()) {
            errors.suppressInRestOfStatement();
        }
        tokens.setPaused(true);
        return gap();
    }

    /** Leaves panic mode, and discards tokens up to the next {@code synchronizing} one or the end of the file. */
    public void synchronize(Set<K> synchronizing) {
        leave();
        while (!atEnd() && !atAny(synchronizing)) {
            discard();
        }
    }

    /**
     * After an error in one part of a construct, synchronizes on the token that ends the part, provided that it is near
     * and no {@code barriers} come first. Otherwise panic mode goes on, and a rule further out has to synchronize.
     */
    public void synchronizeIfNear(K synchronizing, Set<K> barriers) {
        if (isActive() && distanceTo(synchronizing, barriers::contains) >= 0) {
            synchronize(Set.of(synchronizing));
            errors.suppressUpTo(1);
        }
    }

    /** How far ahead the next token of a kind is, even in panic mode; -1 if it is far off or behind a barrier. */
    int distanceTo(K wanted, Predicate<K> isBarrier) {
        for (int ahead = 0; ahead < MAX_LOOKAHEAD; ahead++) {
            K kind = tokens.peek(ahead).kind();
            if (kind.equals(wanted)) {
                return ahead;
            }
            if (isBarrier.test(kind)) {
                break;
            }
        }
        return -1;
    }

    /** Leaves panic mode at the next token, for a language that finds its own place to synchronize. */
    public void leave() {
        tokens.setPaused(false);
        errors.suppressUpTo(0);
    }

    /** Consumes a token that will not be in the tree. */
    public void discard() {
        Token<K> discarded = advance();
        if (discarded.kind().form().category() == Highlight.NAME) {
            reporter.suppressUndefinedNames(discarded.span());
        }
        errors.suppressUpTo(0);
    }

    /** Enters panic mode with nothing left to synchronize on. The rest of the file is never scanned. */
    void abandonFile() {
        tokens.truncate();
        synchronize(Set.of());
        reporter.markSyntaxError(gap().start());
        reporter.suppressAllUndefinedNames();
        tokens.setPaused(true);
    }
}
