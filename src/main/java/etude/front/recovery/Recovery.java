package etude.front.recovery;

import static etude.source.diagnostic.Wording.quote;

import etude.front.scan.Token;
import etude.front.scan.TokenCursor;
import etude.front.scan.TokenKind;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Wording;
import java.util.Set;

/**
 * What a parser calls when the tokens do not fit its grammar. Each language has a subclass, which knows where to
 * synchronize and which mistakes people make.
 *
 * <p>Where the next token shows what was meant, the error is repaired on the spot, as by inserting a missing {@code
 * ;}, and the rule goes on. That is phrase-level recovery (Aho, Lam, Sethi and Ullman, "Compilers", section 4.1.4). Any
 * other error is left to {@link PanicMode}.
 */
public abstract class Recovery<K extends TokenKind> extends TokenCursor<K> {
    protected final CascadingErrors<K> errors;
    protected final PanicMode<K> panicMode;
    private int insertedOpeners;

    protected Recovery(TokenStream<K> tokens) {
        super(tokens);
        this.errors = new CascadingErrors<>(tokens);
        this.panicMode = new PanicMode<>(tokens, errors);
    }

    /** Adds to an error at the next token what the language knows about the mistakes that people make. */
    protected abstract Diagnostic withAdvice(Diagnostic error);

    public final boolean isPanicking() {
        return panicMode.isActive();
    }

    /** Reports an error and enters panic mode. Returns the span for a node that stands in for what is missing. */
    public final Span panic(Diagnostic error) {
        return panicMode.enter(error);
    }

    /** Panics because the next token is not {@code what} the grammar needs. */
    public final Span expected(String what) {
        return panic(unexpectedToken(what));
    }

    /** The error that the next token is not {@code what} the grammar needs. */
    protected final Diagnostic unexpectedToken(String what) {
        return withAdvice(mismatch(Code.UNEXPECTED_TOKEN, what));
    }

    private Diagnostic mismatch(Code code, String what) {
        String text = text(current());
        String found = text.isEmpty() ? current().kind().form().description() : quote(text);
        return Diagnostic.error(code, current().span(), "expected " + what + ", found " + found);
    }

    /** A token that the grammar requires is not there. A language overrides this for the tokens that it can insert. */
    public void missing(K kind, String where) {
        insertOrPanic(kind, where, false);
    }

    /** If the {@code restFits}, the token was merely left out, and parsing goes on as if it were there. */
    protected final void insertOrPanic(K kind, String where, boolean restFits) {
        if (!restFits) {
            expected(kind.form().description() + " " + where);
            return;
        }
        String spelling = kind.form().spelling();
        Edit edit = kind.form().isReservedWord()
                ? Wording.wordAt(reporter.source(), gap(), spelling)
                : new Edit(gap(), spelling);
        reportInsertion(spelling, where, edit);
    }

    private void reportInsertion(String spelling, String where, Edit insertion) {
        Diagnostic error = mismatch(Code.UNEXPECTED_TOKEN, quote(spelling) + " " + where);
        errors.report((atStartOfLine() ? error.secondary(gap(), "it belongs here") : error)
                .help("add " + quote(spelling), insertion));
    }

    /**
     * The {@code word} that ends a condition, such as {@code then}, is not next. If it does come before any {@code
     * barriers}, the fault is in the condition, and parsing goes on behind the word. Otherwise it may be left out.
     */
    protected final void missingEndOfCondition(K word, String where, Set<K> barriers, boolean restFits) {
        boolean comesLater = panicMode.distanceTo(word, barriers::contains) >= 0;
        insertOrPanic(word, where, restFits && !comesLater);
        if (comesLater) {
            panicMode.synchronizeIfNear(word, barriers);
            advance();
        }
    }

    /** Whether the file has more of a closing bracket than of its opener, even with those that were inserted. */
    public final boolean lacksOpener(K opener, K closer) {
        return !isPanicking() && !at(opener) && tokens.surplus(opener, closer) + insertedOpeners < 0;
    }

    public final Token<K> insertOpener(K opener, String where) {
        insertedOpeners++;
        String spelling = opener.form().spelling();
        reportInsertion(spelling, where, new Edit(gap(), " " + spelling));
        return new Token<>(opener, gap());
    }

    /** Panics because the next token is not {@code what} would close or continue the bracket {@code opener}. */
    public final void unclosed(Token<K> opener, String what) {
        panic(withAdvice(mismatch(Code.UNCLOSED_BRACKET, what))
                .secondary(opener.span(), "this " + opener.kind().form().description() + " is still open"));
    }

    /** The next token is no name, though one is being declared; {@code role} is, say, "a function". */
    public final Identifier missingName(String role) {
        if (!kind().form().isReservedWord() || atStartOfLine()) {
            return new Identifier("", expected("the name of " + role));
        }
        String message = quote(text(current())) + " is a reserved word, so it cannot name " + role;
        errors.report(
                Diagnostic.error(Code.RESERVED_WORD, current().span(), message).help(adviceOnReservedWord()));
        errors.suppressAtEachUse(kind());
        return new Identifier("", advance().span());
    }

    /** The help for the reserved word that comes next, where a name should be. */
    protected String adviceOnReservedWord() {
        return "choose another name";
    }

    /** The span of a binary operator that starts with this token. An operator of another language may have two. */
    public Span wholeOperator(Token<K> first) {
        return first.span();
    }

    public final void trailingComma() {
        errors.report(Diagnostic.error(Code.UNEXPECTED_TOKEN, current().span(), "a list cannot end with a comma")
                .help("remove the last `,`", Edit.delete(previous().span())));
    }

    /** Inserts a comma if another parameter follows without one, and tells whether it did. */
    public final boolean insertCommaBeforeParameter(K comma) {
        if (!atParameter()) {
            return false;
        }
        insertOrPanic(comma, "between two parameters", true);
        return true;
    }

    /** Whether the next tokens are certain to start a parameter. */
    protected boolean atParameter() {
        return false;
    }

    /** After an error in a parameter, synchronizes on the next one, provided that the end of the list is near. */
    public final void synchronizeInParameters(K comma, K closer) {
        int distance = isPanicking() ? panicMode.distanceTo(closer, Recovery::isOutsideHeading) : -1;
        if (distance >= 0) {
            errors.suppressUpTo(distance + 1);
            panicMode.synchronize(Set.of(comma, closer));
        }
    }

    private static boolean isOutsideHeading(TokenKind kind) {
        return kind.form().category() == Highlight.KEYWORD
                || Set.of("(", "{", "}").contains(kind.form().spelling());
    }

    /** Reports the construct that is nested too deeply, and ends the parse. */
    public final void nestedTooDeeply(Token<K> opener) {
        if (isPanicking()) {
            return;
        }
        reporter.report(Diagnostic.error(
                        Code.NESTING_TOO_DEEP, opener.span(), "this is nested deeper than the limit of 10,000 levels")
                .help("move the inner part into a function of its own"));
        panicMode.abandonFile();
    }
}
