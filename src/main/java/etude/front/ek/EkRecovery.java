package etude.front.ek;

import static etude.front.ek.EkToken.*;

import etude.front.recovery.Recovery;
import etude.front.report.SyntaxErrors;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How {@link EkParser} goes on after a syntax error. It synchronizes on the next statement, or outside a function on
 * the next {@code def} or {@code extern}. It also recognizes the constructs of C that people write out of habit.
 */
final class EkRecovery extends Recovery<EkToken> {
    private static final Set<EkToken> STARTS_DECLARATION = Set.of(DEF, EXTERN);
    private static final Set<EkToken> STARTS_STATEMENT = Set.of(LEFT_BRACE, IF, WHILE, RETURN, PRINT);
    private static final Set<EkToken> STARTS_EXPRESSION =
            Set.of(INT_LITERAL, FLOAT_LITERAL, TRUE, FALSE, DOLLAR, NAME, LEFT_PAREN, LEFT_BRACKET, MINUS, NOT);
    private static final Set<EkToken> SYNCHRONIZING =
            Set.of(SEMICOLON, LEFT_BRACE, RIGHT_BRACE, IF, ELSE, WHILE, RETURN, PRINT, DEF, EXTERN);

    /** The names of the variables so far. One of them without its {@code $} is certain to lack it. */
    private final Set<String> variables = new HashSet<>();

    EkRecovery(TokenStream<EkToken> tokens) {
        super(tokens);
    }

    void synchronizeOnDeclaration() {
        if (isPanicking()) {
            panicMode.synchronize(STARTS_DECLARATION);
        }
    }

    void synchronizeOnStatement() {
        if (isPanicking()) {
            panicMode.synchronize(SYNCHRONIZING);
            accept(SEMICOLON);
        }
    }

    /** After an error in a condition, synchronizes on the statement that it controls, and tells whether there is one. */
    boolean findControlledStatement() {
        if (!isPanicking()) {
            return true;
        }
        panicMode.synchronize(SYNCHRONIZING);
        if (atAny(STARTS_STATEMENT)) {
            return true;
        }
        accept(SEMICOLON);
        return false;
    }

    /** Reports whatever stands between a function's heading and its body, and tells whether there is a body. */
    boolean findBody() {
        if (at(LEFT_BRACE) || (atStartOfLine() && lacksOpener(LEFT_BRACE, RIGHT_BRACE))) {
            return true;
        }
        expected("`{` and the function's body");
        panicMode.synchronize(EnumSet.of(LEFT_BRACE, DEF, EXTERN));
        return at(LEFT_BRACE);
    }

    /** In a file that is short of a closing brace, a {@code def} inside a block shows where it is missing. */
    boolean atMissingClosingBrace() {
        return at(DEF) && tokens.surplus(LEFT_BRACE, RIGHT_BRACE) > 0;
    }

    @Override
    public void missing(EkToken kind, String where) {
        switch (kind) {
            case DEF -> reporter.report(EkHabits.missingDef(current().span()));
            case EXTERN -> reporter.report(EkHabits.missingExtern(current().span()));
            case REF -> insertOrPanic(REF, where, kind().isType());
            case SEMICOLON -> insertOrPanic(SEMICOLON, where, atNextStatement());
            case DOLLAR -> missingDollar(where);
            default -> super.missing(kind, where);
        }
    }

    private boolean atNextStatement() {
        return (atStartOfLine() && (atAny(STARTS_EXPRESSION) || kind().isType()))
                || (atAny(SYNCHRONIZING) && !at(LEFT_BRACE));
    }

    private void missingDollar(String where) {
        if (at(NAME)) {
            reporter.report(EkHabits.missingDollar(identifier(current())));
        } else {
            super.missing(DOLLAR, where);
        }
    }

    void missingEndOfExtern() {
        insertOrPanic(SEMICOLON, "after the `extern`", atAny(STARTS_DECLARATION));
    }

    Decl.Type missingType() {
        if (at(NAME) && kind(1) != LEFT_PAREN) {
            errors.report(EkHabits.unknownType(identifier(current())));
            return new Decl.Type(EkType.Basic.UNKNOWN, advance().span());
        }
        if (at(NAME) || at(DOLLAR)) {
            reporter.report(EkHabits.missingType(current()));
        } else {
            expected("a type");
        }
        return new Decl.Type(EkType.Basic.UNKNOWN, gap());
    }

    Expr missingInitializer(Decl.Variable variable) {
        errors.report(EkHabits.missingInitializer(variable));
        return new Expr.Missing(gap());
    }

    boolean atHeadingWithoutKeyword() {
        return kind().isType() && kind(1) == NAME && kind(2) == LEFT_PAREN;
    }

    /** A heading that ends in {@code ;} is how C declares a function. */
    boolean atExternWithoutKeyword() {
        if (!atHeadingWithoutKeyword()) {
            return false;
        }
        int ahead = 3;
        while (!SYNCHRONIZING.contains(kind(ahead)) && kind(ahead) != END) {
            ahead++;
        }
        return kind(ahead) == SEMICOLON && kind(ahead - 1) == RIGHT_PAREN;
    }

    void refuseExternAfter(List<Decl.Function> functions) {
        if (at(EXTERN) && !functions.isEmpty()) {
            reporter.report(EkHabits.lateExtern(current().span(), functions.get(0)));
        }
    }

    void skipNameOfExternParameter() {
        if (at(NAME) || (at(DOLLAR) && kind(1) == NAME)) {
            Span start = current().span();
            accept(DOLLAR);
            advance();
            reporter.report(EkHabits.namedExternParameter(since(start)));
        }
    }

    void notADeclaration(EkParser parser) {
        if (kind().isType() && kind(1) == DOLLAR) {
            reporter.report(EkHabits.globalVariable(current().span()));
            reporter.suppressUndefinedNames(parser.statement().span());
        } else if (at(RIGHT_BRACE)) {
            errors.report(SyntaxErrors.unmatchedBrace(current().span()));
            advance();
        } else {
            expected("`def` or `extern`");
        }
    }

    void notAStatement() {
        errors.report(EkHabits.notAStatement(current()));
    }

    Stmt skipMisplacedToken() {
        notAStatement();
        return new Stmt.Missing(advance().span());
    }

    void skipSemicolonBeforeElse() {
        if (at(SEMICOLON) && kind(1) == ELSE) {
            skipMisplacedToken();
        }
    }

    /** A word in front of {@code $x =} is meant as a type, though ek has none of that name. */
    boolean atUnknownType() {
        return at(NAME) && kind(1) == DOLLAR && kind(3) == ASSIGN;
    }

    Expr conditionWithoutParentheses(EkParser parser) {
        Diagnostic error = unexpectedToken("`(` and a condition");
        Expr condition = atAny(STARTS_EXPRESSION) ? parser.expression() : new Expr.Missing(panic(error));
        if (!isPanicking()) {
            reporter.report(at(RIGHT_PAREN) ? error : SyntaxErrors.bareCondition(error, condition.span()));
            accept(RIGHT_PAREN);
        }
        return condition;
    }

    /** Reports and consumes the {@code ("text")} behind a {@code print}, and tells whether there was one. */
    boolean skipParenthesizedString(Span keyword) {
        if (!at(LEFT_PAREN) || kind(1) != STRING || kind(2) != RIGHT_PAREN) {
            return false;
        }
        reporter.report(EkHabits.parenthesizedString(
                advance().span(), advance().span(), advance().span(), keyword));
        return true;
    }

    /** A function may be named {@code for}, but its call has no {@code ;} inside the parentheses. */
    boolean atForLoop() {
        if (!at(NAME) || kind(1) != LEFT_PAREN || !text(current()).equals("for")) {
            return false;
        }
        int ahead = 2;
        while (!SYNCHRONIZING.contains(kind(ahead)) && kind(ahead) != RIGHT_PAREN && kind(ahead) != END) {
            ahead++;
        }
        return kind(ahead) == SEMICOLON;
    }

    Stmt skipForLoop() {
        Span start = current().span();
        reporter.report(EkHabits.forLoop(start));
        panicMode.synchronize(EnumSet.of(LEFT_BRACE, RIGHT_BRACE, IF, WHILE, RETURN, PRINT, DEF));
        return new Stmt.Missing(since(start));
    }

    void noteVariable(Identifier name) {
        variables.add(name.text());
    }

    /** An operand that is a word with no {@code $} in front and no {@code (} behind. */
    Expr bareWord(EkParser parser) {
        return variables.contains(text(current()))
                ? parser.variableOrAssignment()
                : new Expr.Missing(panic(EkHabits.bareWord(identifier(current()))));
    }

    /** An error about an operator that ek lacks can say what to write, now that the operands are known. */
    void explainForeignOperator(Expr.Binary binary) {
        Span symbol = binary.operatorSpan();
        if (reporter.touchesSyntaxError(symbol) && !isPanicking()) {
            EkHabits.rewrittenComparison(binary, reporter.source().text(symbol)).ifPresent(reporter::refine);
        }
    }

    @Override
    protected boolean atParameter() {
        return kind().isType();
    }

    @Override
    protected Diagnostic withAdvice(Diagnostic error) {
        return EkAdvice.advise(error, previous(), current(), reporter.source());
    }
}
