package etude.front.parse;

import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.front.scan.TokenKind;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that reports syntax errors and gets over them.
 *
 * <p>Recovery is by panic mode (Aho, Lam, Sethi and Ullman, "Compilers", section 4.1.4), but without exceptions. An
 * error {@linkplain #fail freezes} the cursor, so that every rule under way sees the end of the file, says nothing and
 * returns the part of the tree that it has. The nearest rule for a statement or a function then {@linkplain #skipTo
 * skips} to a token at which parsing can start afresh. So an editor gets a tree even for a half-written call.
 */
public abstract class RecoveringCursor<K extends TokenKind> extends TokenCursor<K> {
    /** How many tokens a guess about an error may look at. The bound keeps recovery linear. */
    private static final int HORIZON = 60;

    /** An error up to this position is too close to the last one to be news. */
    private int quietUntil = -1;

    /** The reserved words that the program has declared as names. Each use of one is that same mistake again. */
    private final Set<K> wordsUsedAsNames = new HashSet<>();

    private @Nullable MisspeltKeywords<K> misspeltKeywords;

    RecoveringCursor(Reporter reporter, List<Token<K>> tokens) {
        super(reporter, tokens);
    }

    /** Reports an error after which parsing can go on. */
    protected final void complain(Diagnostic error) {
        if (isFrozen()) {
            return;
        }
        if (isNews()) {
            reporter.report(withKeywordAdvice(error));
        }
        reporter.damage(gap().start());
        keepQuietUntil(position() + 1);
    }

    /** A token with an error in it, such as an unknown escape, is faulty before it can be out of place. */
    private boolean isNews() {
        return position() > quietUntil
                && !isNearInvalidText()
                && !reporter.isDamagedInside(current().span())
                && !wordsUsedAsNames.contains(kind())
                && !wordsUsedAsNames.contains(previous().kind());
    }

    /** A misspelt keyword reads as a name, and the error shows there, right behind it, or later in its statement. */
    private Diagnostic withKeywordAdvice(Diagnostic error) {
        Token<K> first = firstOfStatement();
        boolean hasEdit = error.help().stream().anyMatch(help -> !help.edits().isEmpty());
        if (reporter.isHopeless() || (hasEdit && first.equals(current()))) {
            return error;
        }
        if (misspeltKeywords == null) {
            misspeltKeywords = new MisspeltKeywords<>(reporter, significantTokens());
        }
        // Advice that is sure enough to have an edit yields only to a fault at the very start of the statement.
        return misspeltKeywords.explain(error, hasEdit ? List.of(first) : List.of(current(), previous(), first));
    }

    private Token<K> firstOfStatement() {
        int back = 0;
        while (back < Math.min(HORIZON, position())
                && !startsLine(-back)
                && !endsStatement(-back - 1)
                && !spells(-back - 1, "{")) {
            back++;
        }
        return token(-back);
    }

    private boolean startsLine(int ahead) {
        return reporter.breaksLine(token(ahead - 1).span(), token(ahead).span());
    }

    /** Reports an error and freezes the cursor. Returns the span for a node that stands in for what is missing. */
    protected final Span fail(Diagnostic error) {
        complain(error);
        // Recovery may take such a token for the start of a construct, and would then stumble over the rest of the
        // line.
        if (!isFrozen() && !atStartOfLine() && (kind().form().isReservedWord() || spells(0, "{"))) {
            hushStatement();
        }
        setFrozen(true);
        return gap();
    }

    /** Drops the syntax errors up to the next semicolon, closing brace or line end, and returns that stretch. */
    protected final Span hushStatement() {
        int ahead = 0;
        while (ahead < HORIZON && !endsStatement(ahead) && !startsLine(ahead + 1)) {
            ahead++;
        }
        Span stretch = current().span().to(token(ahead).span());
        reporter.hush(stretch);
        return stretch;
    }

    private boolean endsStatement(int ahead) {
        return spells(ahead, ";") || spells(ahead, "}");
    }

    private boolean spells(int ahead, String symbol) {
        return kind(ahead).form().spelling().equals(symbol);
    }

    /** Thaws the cursor, and skips to the next token that is one of {@code anchors} or to the end of the file. */
    protected final void skipTo(Set<K> anchors) {
        thaw();
        while (!atEnd() && !anchors.contains(kind())) {
            skip();
        }
    }

    /**
     * After an error in one part of a construct, goes on at the {@code anchor} that ends the part, provided that it is
     * near and no {@code barriers} come first. Otherwise the cursor stays frozen, for a rule further out to recover.
     */
    protected final void resumeAt(K anchor, Set<K> barriers) {
        if (isFrozen() && distanceTo(anchor, barriers::contains) >= 0) {
            skipTo(Set.of(anchor));
            keepQuietUntil(position() + 1);
        }
    }

    /** How far ahead the next {@code anchor} is, even of a frozen cursor; -1 if it is far off or behind a barrier. */
    final int distanceTo(K anchor, Predicate<K> isBarrier) {
        List<Token<K>> tokens = significantTokens();
        for (int i = position(); i < Math.min(tokens.size(), position() + HORIZON); i++) {
            if (tokens.get(i).kind().equals(anchor)) {
                return i - position();
            }
            if (isBarrier.test(tokens.get(i).kind())) {
                break;
            }
        }
        return -1;
    }

    /** Begins the recovery from an error, for a language that finds its own place to start afresh. */
    protected final void thaw() {
        setFrozen(false);
        keepQuietUntil(position());
    }

    /** Steps over a token that will not be in the tree. */
    protected final void skip() {
        Token<K> skipped = advance();
        if (skipped.kind().form().category() == Highlight.NAME) {
            reporter.excuseWords(skipped.span());
        }
        keepQuietUntil(position());
    }

    final void keepQuietUntil(int position) {
        quietUntil = Math.max(quietUntil, position);
    }

    final void noteUsedAsName(K reservedWord) {
        wordsUsedAsNames.add(reservedWord);
    }
}
