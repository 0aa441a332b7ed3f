package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.*;

import etude.front.recovery.Recovery;
import etude.front.report.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How {@link K0Parser} goes on after a syntax error. A statement need not end in a token, so this synchronizes by line
 * breaks and brackets. It also recognizes the constructs of Kotlin that k0 leaves out.
 */
final class K0Recovery extends Recovery<K0Token> {
    /** A line that starts with one of these continues the one above. */
    private static final Set<K0Token> CONTINUATIONS = Set.of(DOT, SAFE_DOT, ELVIS, AND, OR, ELSE, LEFT_BRACE);

    private static final Set<K0Token> STATEMENT_KEYWORDS =
            Set.of(VAL, VAR, CONST, FUN, IF, WHEN, WHILE, DO, FOR, RETURN, BREAK, CONTINUE);

    /** The parentheses and braces that an error has left open, and that recovery has to get out of. */
    private int openParentheses;

    private int openBraces;

    private Token<K0Token> startOfStatement = current();

    K0Recovery(TokenStream<K0Token> tokens) {
        super(tokens);
    }

    /** Applies the rule for a statement, and after an error in it synchronizes on the next statement. */
    void synchronizeAfter(Runnable statement) {
        Token<K0Token> first = current();
        startOfStatement = first;
        statement.run();
        if (!isPanicking()) {
            return;
        }
        panicMode.leave();
        while (!atEnd() && (current().equals(first) || !atNextStatement())) {
            noteBracket(kind());
            panicMode.discard();
        }
        openParentheses = 0;
        openBraces = 0;
    }

    private boolean atNextStatement() {
        if (openBraces > 0 && areAllClosed(LEFT_BRACE, RIGHT_BRACE)) {
            return false;
        }
        if (at(RIGHT_BRACE) || atKeywordOnNewLine()) {
            return true;
        }
        boolean continues = atAny(CONTINUATIONS) && kind(1) != ARROW;
        return (openParentheses <= 0 || !areAllClosed(LEFT_PAREN, RIGHT_PAREN))
                && (previous().kind() == SEMICOLON || atStartOfLine())
                && !continues
                && (openBraces == 0 || at(FUN));
    }

    private boolean atKeywordOnNewLine() {
        return atStartOfLine() && atAny(STATEMENT_KEYWORDS);
    }

    /** Applies the rule for what stands in front of a block, and after an error in it synchronizes on the block. */
    <T> T synchronizeOnBlock(Supplier<T> heading) {
        boolean wasPanicking = isPanicking();
        T result = heading.get();
        if (isPanicking() && !wasPanicking) {
            panicMode.leave();
            while (!atEnd() && !at(LEFT_BRACE) && !at(RIGHT_BRACE) && !atKeywordOnNewLine()) {
                panicMode.discard();
            }
            openParentheses = 0;
            if (!at(LEFT_BRACE)) {
                expected("`{`");
            }
        }
        return result;
    }

    /** A default value is an error too. */
    void synchronizeAfterParameter() {
        if (at(ASSIGN)) {
            panic(NotInK0.defaultArgument(current().span()));
        }
        synchronizeInParameters(COMMA, RIGHT_PAREN);
    }

    void noteIfLeftOpen(K0Token bracket) {
        if (isPanicking()) {
            noteBracket(bracket);
        }
    }

    private void noteBracket(K0Token kind) {
        switch (kind) {
            case LEFT_PAREN -> openParentheses++;
            case RIGHT_PAREN -> openParentheses--;
            case LEFT_BRACE -> openBraces++;
            case RIGHT_BRACE -> openBraces = Math.max(0, openBraces - 1);
            default -> {}
        }
    }

    private boolean areAllClosed(K0Token left, K0Token right) {
        return tokens.surplus(left, right) <= 0;
    }

    /** Whether the line above has ended without the opening brace that the file is short of. */
    private boolean atMissingOpeningBrace() {
        return atStartOfLine() && lacksOpener(LEFT_BRACE, RIGHT_BRACE);
    }

    /** In a file that is short of a closing brace, a {@code fun} inside a block shows where it is missing. */
    boolean atMissingClosingBrace() {
        return at(FUN) && !areAllClosed(LEFT_BRACE, RIGHT_BRACE);
    }

    @Override
    public void missing(K0Token kind, String where) {
        switch (kind) {
            case SEMICOLON -> missingEndOfStatement(where);
            case VAL -> insertOrPanic(VAL, where, at(NAME));
            case COLON ->
                insertOrPanic(
                        COLON,
                        where,
                        at(NAME) && Character.isUpperCase(text(current()).charAt(0)));
            default -> super.missing(kind, where);
        }
    }

    private void missingEndOfStatement(String where) {
        if (at(LEFT_BRACE) || at(COLON)) {
            // Its first word was meant as a keyword, as a function of Kotlin's, or as a name to declare.
            reporter.suppressUndefinedNames(startOfStatement.span());
        }
        if (at(LEFT_BRACE)) {
            panic(K0Habits.trailingBlock(current().span(), startOfStatement.span(), reporter.source()));
        } else {
            insertOrPanic(SEMICOLON, where, atAny(STATEMENT_KEYWORDS));
        }
    }

    TypeExpr missingType() {
        return new TypeExpr.Missing(
                at(LEFT_PAREN) ? panic(NotInK0.syntax(current().span(), "a function type")) : expected("a type"));
    }

    void notADeclaration() {
        panic(
                at(RIGHT_BRACE)
                        ? SyntaxErrors.unmatchedBrace(current().span())
                        : K0Habits.atTopLevel(unexpectedToken("`fun`, `val` or `var`"), text(current())));
    }

    /** Requires a function's body, and returns its result type. A faulty heading may have been meant to have one. */
    @Nullable
    TypeExpr checkEndOfHeading(@Nullable TypeExpr result) {
        if (!at(LEFT_BRACE) && !at(ASSIGN) && !atMissingOpeningBrace()) {
            expected("`{` and the function's body");
        }
        return result == null && !at(LEFT_BRACE) ? new TypeExpr.Missing(gap()) : result;
    }

    /** If the file has all its closing parentheses, a list that does not end here lacks a comma. */
    void checkEndOfList() {
        if (!at(RIGHT_PAREN) && !isPanicking() && areAllClosed(LEFT_PAREN, RIGHT_PAREN)) {
            expected("`,` or `)`");
        }
    }

    /** A line that ends in a faulty literal looks as if it ended in an operator, but the next does not continue it. */
    boolean followsUnreadableOperand() {
        return tokens.isNearInvalidText() && atStartOfLine() && !current().equals(startOfStatement);
    }

    boolean atBareCondition() {
        return !at(LEFT_PAREN) && kind().startsExpression() && !tokens.isNearInvalidText();
    }

    Expr bareCondition(K0Parser parser) {
        Diagnostic error = unexpectedToken("`(` around the condition");
        Expr condition = parser.expression();
        reporter.report(at(LEFT_BRACE) ? SyntaxErrors.bareCondition(error, condition.span()) : error);
        accept(RIGHT_PAREN);
        return condition;
    }

    void refuseCountingLoop() {
        if (at(VAR) || at(VAL) || (at(NAME) && (kind(1) == NAME || kind(1) == ASSIGN))) {
            panic(K0Habits.countingLoop(current().span()));
        }
    }

    /** The branch for {@code else} is the one without tests. */
    void refuseBranchAfterElse(List<Expr.Branch> earlier) {
        Expr.Branch last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
        if (last != null && last.tests().isEmpty()) {
            errors.report(K0Habits.branchAfterElse(current().span(), last.span()));
        }
    }

    void refuseListOfConditions() {
        if (at(COMMA)) {
            panic(unexpectedToken("`->`").help("in a `when` without a subject, join conditions with `||`"));
        }
    }

    // The parts of Kotlin that k0 leaves out

    /** Reports a construct that is parsed all the same. It is an error of its own even right after another one. */
    void refuse(Diagnostic error) {
        if (!isPanicking() && !tokens.isNearInvalidText()) {
            reporter.report(error);
        }
    }

    Expr.Block expressionBody(@Nullable TypeExpr result, K0Parser parser) {
        Span equalsSign = advance().span();
        Expr value = parser.expression();
        reporter.report(NotInK0.expressionBody(equalsSign, value.span(), !(result instanceof TypeExpr.Missing)));
        return new Expr.Block(List.of(new Expr.Return(value, value.span())), value.span());
    }

    boolean atBodyWithoutBraces() {
        return !at(LEFT_BRACE) && !isPanicking() && !tokens.isNearInvalidText() && !atMissingOpeningBrace();
    }

    Expr.Block bodyWithoutBraces(K0Parser parser) {
        Span first = current().span();
        Span gap = gap();
        if (!kind().startsExpression() && !atAny(STATEMENT_KEYWORDS)) {
            return new Expr.Block(List.of(), panic(NotInK0.bodyWithoutBraces(first)));
        }
        Expr.Block body = parser.statementAsBlock();
        reporter.report(NotInK0.bodyWithoutBraces(first, gap, body.span()));
        return body;
    }

    void skipLocalConst() {
        if (at(CONST)) {
            refuse(NotInK0.localConstant(current().span()));
            advance();
        }
    }

    void notARange(Expr from) {
        String word = text(current());
        panic(NotInK0.isRangeWord(word) ? NotInK0.rangeWord(current().span(), word) : NotInK0.notARange(from.span()));
    }

    void refuseStep() {
        if (text(current()).equals("step")) {
            panic(NotInK0.rangeWord(current().span(), "step"));
        }
    }

    Expr namedArgument() {
        return new Expr.Missing(panic(NotInK0.namedArgument(current().span())));
    }

    Expr lambda(Span start) {
        return new Expr.Missing(panic(NotInK0.lambda(start)));
    }

    TypeExpr nestedArrayType() {
        return new TypeExpr.Missing(panic(NotInK0.nestedArray(current().span())));
    }

    void refuseNestedArray(Expr element) {
        if (element instanceof Expr.NewArray && !isPanicking()) {
            reporter.report(NotInK0.nestedArray(element.span()));
        }
    }

    @Override
    protected Diagnostic withAdvice(Diagnostic error) {
        return K0Habits.advise(error, previous(), current(), reporter.source());
    }
}
