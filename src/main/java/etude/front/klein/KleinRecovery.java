package etude.front.klein;

import static etude.front.klein.KleinToken.*;

import etude.front.recovery.Recovery;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.EnumSet;
import java.util.Set;

/** How {@link KleinParser} goes on after a syntax error. It synchronizes on the next {@code print} or function. */
final class KleinRecovery extends Recovery<KleinToken> {
    /** A {@code then} or {@code else} behind one of these belongs to another {@code if}. */
    private static final Set<KleinToken> ENDS_SEARCH_IN_CONDITIONAL = Set.of(IF, ELSE, PRINT, FUNCTION);

    KleinRecovery(TokenStream<KleinToken> tokens) {
        super(tokens);
    }

    /** Reports whatever stands where a function should start, and tells whether one follows. */
    boolean findFunction() {
        if (!atEnd() && !atHeadingWithoutKeyword()) {
            expected(tokens.position() == 0 ? "`function`" : "an operator or the next function");
            synchronizeOnFunctionOr(FUNCTION);
        }
        return !atEnd();
    }

    /** Editions up to 2016 had no {@code function}. The colon tells such a heading from a call. */
    private boolean atHeadingWithoutKeyword() {
        return at(NAME) && kind(1) == LEFT_PAREN && kind(3) == COLON;
    }

    /** The discarded text counts as part of the function, so it is still in the scope of the parameters. */
    void synchronizeAfterFunction() {
        synchronizeOnFunctionOr(FUNCTION);
    }

    void synchronizeAfterFormals() {
        if (isPanicking()) {
            panicMode.synchronizeIfNear(RIGHT_PAREN, EnumSet.of(LEFT_PAREN, FUNCTION, PRINT, IF));
            // If the parenthesis was left out, the result type comes next.
            if (!accept(RIGHT_PAREN) && current().kind() == COLON) {
                panicMode.leave();
            }
        }
    }

    void synchronizeInBody() {
        synchronizeOnFunctionOr(PRINT);
    }

    /** It is also an error if the body ends here. */
    void synchronizeAfterPrint() {
        synchronizeInBody();
        if (at(FUNCTION) || atEnd()) {
            panic(unexpectedToken("the function's result")
                    .help("a body ends with an expression, and `print` is not one"));
        }
    }

    /** The word {@code function} in the middle of other code does not start one. */
    private void synchronizeOnFunctionOr(KleinToken other) {
        if (!isPanicking()) {
            return;
        }
        Set<KleinToken> synchronizing = EnumSet.of(other, FUNCTION);
        panicMode.synchronize(synchronizing);
        while (at(FUNCTION) && !atStartOfLine() && !(kind(2) == LEFT_PAREN && kind(4) == COLON)) {
            panicMode.discard();
            panicMode.synchronize(synchronizing);
        }
    }

    @Override
    public void missing(KleinToken kind, String where) {
        switch (kind) {
            case FUNCTION ->
                errors.report(unexpectedToken("`function`")
                        .help("add `function`", Edit.insertBefore(current().span(), "function ")));
            case COLON -> insertOrPanic(COLON, where, atType());
            case THEN ->
                missingEndOfCondition(
                        THEN, where, ENDS_SEARCH_IN_CONDITIONAL, atAny(EnumSet.of(NAME, NUMBER, TRUE, FALSE)));
            default -> super.missing(kind, where);
        }
    }

    void missingElse(Token<KleinToken> keyword) {
        panicMode.synchronizeIfNear(ELSE, ENDS_SEARCH_IN_CONDITIONAL);
        if (!accept(ELSE)) {
            panic(unexpectedToken("`else`")
                    .secondary(keyword.span(), "an `if` gives a value, so it needs both branches"));
        }
    }

    Decl.Type missingType() {
        Diagnostic error = unexpectedToken("`integer` or `boolean`");
        if (at(NAME) && !atStartOfLine()) {
            errors.report(KleinHabits.typeName(error, text(current())));
            return new Decl.Type(KleinType.UNKNOWN, advance().span());
        }
        return new Decl.Type(KleinType.UNKNOWN, panic(error));
    }

    void misplacedPrint() {
        errors.report(KleinHabits.printAsValue(current().span()));
    }

    /** To the lexer {@code <=}, {@code ==} and {@code //} are two good tokens, so it is here that they show. */
    @Override
    public Span wholeOperator(Token<KleinToken> first) {
        boolean isAdjacent = first.span().end() == current().span().start();
        if (!isAdjacent || !(at(EQUAL) || at(SLASH)) || !KleinHabits.isOperator(text(first) + text(current()))) {
            return first.span();
        }
        Span both = first.span().to(advance().span());
        errors.report(KleinHabits.operator(both, reporter.source().text(both)));
        return both;
    }

    /** An error about an operator that Klein lacks can say what to write, now that the operands are known. */
    void explainForeignOperators(Expr expr) {
        if (expr instanceof Expr.Binary && !isPanicking() && reporter.touchesSyntaxError(expr.span())) {
            ForeignOperators.addEdits(expr, reporter);
        }
    }

    @Override
    protected boolean atParameter() {
        return at(NAME) && kind(1) == COLON;
    }

    private boolean atType() {
        return at(INTEGER) || at(BOOLEAN);
    }

    @Override
    protected String adviceOnReservedWord() {
        return atType() ? "a type follows its name, as in `n: " + text(current()) + "`" : super.adviceOnReservedWord();
    }

    @Override
    protected Diagnostic withAdvice(Diagnostic error) {
        return KleinHabits.advise(error, previous(), current(), reporter.source());
    }
}
