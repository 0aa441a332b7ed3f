package etude.front.recovery;

import etude.front.scan.TokenCursor;
import etude.front.scan.TokenKind;
import etude.front.scan.TokenStream;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.HashSet;
import java.util.Set;

/**
 * Reports a parser's errors, and suppresses the cascading ones: those that most likely follow from an earlier mistake,
 * or from a wrong guess in the recovery from it.
 */
public final class CascadingErrors<K extends TokenKind> extends TokenCursor<K> {
    private final MisspeltKeywords<K> misspeltKeywords;

    /** The reserved words that the program has declared as names. Each use of one is that same mistake again. */
    private final Set<K> wordsUsedAsNames = new HashSet<>();

    /** An error at a token up to this position is too close to the last one. */
    private int lastSuppressed = -1;

    CascadingErrors(TokenStream<K> tokens) {
        super(tokens);
        this.misspeltKeywords = new MisspeltKeywords<>(tokens);
    }

    /** Reports an error that shows at the next token, unless it is a cascading one or the parser is in panic mode. */
    public void report(Diagnostic error) {
        if (tokens.isPaused()) {
            return;
        }
        if (!isCascading()) {
            reporter.report(misspeltKeywords.explain(error));
        }
        reporter.markSyntaxError(gap().start());
        suppressUpTo(1);
    }

    /** A token with an error in it, such as an unknown escape, is faulty before it can be out of place. */
    private boolean isCascading() {
        return tokens.position() <= lastSuppressed
                || tokens.isNearInvalidText()
                || reporter.containsSyntaxError(current().span())
                || wordsUsedAsNames.contains(kind())
                || wordsUsedAsNames.contains(previous().kind());
    }

    /** Suppresses the errors up to and including the token that is so far {@code ahead}. */
    void suppressUpTo(int ahead) {
        lastSuppressed = Math.max(lastSuppressed, tokens.position() + ahead);
    }

    void suppressAtEachUse(K reservedWord) {
        wordsUsedAsNames.add(reservedWord);
    }

    /** Suppresses the syntax errors up to the next semicolon, closing brace or line end, and returns that span. */
    public Span suppressInRestOfStatement() {
        int ahead = 0;
        while (ahead < PanicMode.MAX_LOOKAHEAD && !endsStatement(kind(ahead)) && !tokens.startsLine(ahead + 1)) {
            ahead++;
        }
        Span rest = current().span().to(tokens.peek(ahead).span());
        reporter.suppressSyntaxErrorsIn(rest);
        return rest;
    }

    private static boolean endsStatement(TokenKind kind) {
        return kind.form().spelling().equals(";") || kind.form().spelling().equals("}");
    }
}
