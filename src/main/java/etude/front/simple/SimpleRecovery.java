package etude.front.simple;

import static etude.front.simple.SimpleToken.*;
import static etude.source.diagnostic.Wording.quote;

import etude.front.recovery.Recovery;
import etude.front.report.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How {@link SimpleParser} goes on after a syntax error. It synchronizes on the next item, or outside a function on the
 * next function. It also reports what the parser reads but the grammar, or this edition of it, does not allow.
 */
final class SimpleRecovery extends Recovery<SimpleToken> {
    private static final Set<SimpleToken> TYPES = Set.of(INT, BOOL, UNIT);
    private static final Set<SimpleToken> SYNCHRONIZING = Set.of(SEMICOLON, LEFT_BRACE, RIGHT_BRACE, INT, BOOL, UNIT);

    private final Edition edition;
    private final Set<String> laterFeaturesSeen = new HashSet<>();

    /** Where the last item ends whose parentheses were found not to pair up. */
    private int endOfUnpaired;

    SimpleRecovery(TokenStream<SimpleToken> tokens, Edition edition) {
        super(tokens);
        this.edition = edition;
    }

    /** Reports whatever stands where a function should start, and tells whether one follows. */
    boolean findFunction() {
        while (true) {
            if (isPanicking()) {
                synchronizeOnFunction();
            }
            if (atEnd() || kind().isType() || (at(NAME) && atHeading())) {
                return !atEnd();
            }
            notAFunction();
        }
    }

    private void notAFunction() {
        if (at(SEMICOLON) && previous().kind() == RIGHT_BRACE) {
            semicolonAfterFunction();
        } else if (at(RIGHT_BRACE)) {
            panic(SyntaxErrors.unmatchedBrace(current().span()));
        } else {
            expected("a function, which starts with `int`, `bool` or `unit`");
        }
    }

    /** If more of a body follows, it is not the {@code ;} that is one too many, but a closing brace. */
    private void semicolonAfterFunction() {
        Span brace = previous().span();
        Span semicolon = advance().span();
        if (atEnd() || atHeading()) {
            refuse(SimpleHabits.needlessSemicolon(semicolon, "no `;` follows a function"));
        } else {
            refuse(SimpleHabits.endedEarly(brace, semicolon));
            synchronizeOnFunction();
        }
    }

    private void synchronizeOnFunction() {
        panicMode.synchronize(TYPES);
        while (!atEnd() && !atHeading()) {
            advance();
            panicMode.synchronize(TYPES);
        }
    }

    /** A block on the way is parsed rather than discarded, for the sake of its own syntax errors. */
    void synchronizeOnItem(SimpleParser parser) {
        if (!isPanicking()) {
            return;
        }
        panicMode.synchronize(SYNCHRONIZING);
        while (at(LEFT_BRACE)) {
            parser.block();
            panicMode.synchronize(SYNCHRONIZING);
        }
        accept(SEMICOLON);
    }

    /** Reports whatever stands between a function's heading and its body, and tells whether there is a body. */
    boolean findBody() {
        if (atLoneEqualsSign()) {
            reporter.refine(SimpleHabits.equalsSignBeforeBody(advance().span()));
        }
        if (at(LEFT_BRACE) || atMissingOpeningBrace()) {
            return true;
        }
        expected("`{` and the function's body");
        panicMode.synchronize(EnumSet.of(LEFT_BRACE, RIGHT_BRACE, SEMICOLON));
        return at(LEFT_BRACE);
    }

    private boolean atHeading() {
        return kind(1) == NAME && kind(2) == LEFT_PAREN;
    }

    /** A type inside a block starts a local variable, unless a missing brace has put the next function there. */
    boolean atLocal() {
        return kind().isType() && !atHeading();
    }

    private boolean atItem() {
        return kind().startsExpression() || atLocal();
    }

    boolean atMissingOpeningBrace() {
        return lacksOpener(LEFT_BRACE, RIGHT_BRACE) && atItem();
    }

    /** In a file that is short of a closing brace, a heading, {@code else} or {@code until} shows where. */
    boolean atMissingClosingBrace() {
        return (kind().isType() && atHeading())
                || ((at(ELSE) || at(UNTIL)) && tokens.surplus(LEFT_BRACE, RIGHT_BRACE) > 0);
    }

    @Override
    public void missing(SimpleToken kind, String where) {
        switch (kind) {
            case SEMICOLON ->
                insertOrPanic(
                        SEMICOLON,
                        where,
                        atItem() && (atStartOfLine() || previous().kind() == RIGHT_BRACE));
            case THEN, DO -> missingEndOfCondition(kind, where, SYNCHRONIZING, at(LEFT_BRACE));
            default -> super.missing(kind, where);
        }
    }

    Decl.Type missingType() {
        Diagnostic error = unexpectedToken("`int`, `bool` or `unit`");
        if (!at(NAME)) {
            return new Decl.Type(SimpleType.UNKNOWN, panic(error));
        }
        if (kind(1) == NAME) {
            errors.report(SimpleHabits.typeName(error, text(current())));
            return new Decl.Type(SimpleType.UNKNOWN, advance().span());
        }
        errors.report(SimpleHabits.untyped(error, text(current())));
        return new Decl.Type(SimpleType.UNKNOWN, gap());
    }

    Expr.Block missingBody() {
        return missingBlock(expected("`{`"));
    }

    /** A body has ended behind its local variables. */
    void missingResult() {
        if (at(RIGHT_BRACE) && !reporter.touchesSyntaxError(gap())) {
            errors.report(unexpectedToken("`;` and an expression")
                    .help("a body ends with an expression, which is its result"));
        }
    }

    Expr.Block missingElse(Token<SimpleToken> keyword, Expr.Block then) {
        errors.report(SimpleHabits.missingElse(unexpectedToken("`else`"), keyword.span(), then));
        return missingBlock(gap());
    }

    Expr.Block blockWithoutBraces(SimpleParser parser) {
        Diagnostic error = unexpectedToken("`{` after " + quote(text(previous())));
        if (!kind().startsExpression()) {
            return missingBlock(panic(error));
        }
        boolean isConditional = at(IF);
        Expr only = parser.expressionAsBlock();
        boolean endsHere = isConditional || at(ELSE) || at(UNTIL) || at(RIGHT_BRACE);
        refuse(SimpleHabits.missingBraces(error, only.span(), endsHere));
        return new Expr.Block(List.of(only), only.span());
    }

    private static Expr.Block missingBlock(Span gap) {
        return new Expr.Block(List.of(new Expr.Missing(gap)), gap);
    }

    void refuseTrailingSemicolon() {
        if (at(RIGHT_BRACE)) {
            refuse(SimpleHabits.needlessSemicolon(previous().span(), "a block cannot end with `;`")
                    .label("`;` only stands between two expressions"));
        }
    }

    void skipSemicolonBeforeElse() {
        if (at(SEMICOLON) && kind(1) == ELSE) {
            refuse(SimpleHabits.needlessSemicolon(advance().span(), "no `;` comes before `else`"));
        }
    }

    /** The first edition has no locals at all, and that has been reported. */
    Expr misplacedLocal(Expr.Local local) {
        if (edition == Edition.LATER) {
            reporter.report(
                    SimpleHabits.misplacedLocal(local.variable().declared().span()));
        }
        return local;
    }

    /** In the first edition, the first use of each later feature is an error. One option makes them all legal. */
    void requireLaterEdition(Span span, String feature) {
        if (edition == Edition.FIRST && laterFeaturesSeen.add(feature)) {
            reporter.report(SimpleHabits.laterFeature(span, feature));
        }
    }

    /** Consumes a lone {@code =} where {@code :=} would fit, and tells whether there was one. */
    boolean acceptEqualsSignAsAssignment() {
        if (!atLoneEqualsSign()) {
            return false;
        }
        reporter.refine(SimpleHabits.equalsSignForAssignment(advance().span()));
        return true;
    }

    /** The lexer has reported this, and taken it for {@code ==}. */
    private boolean atLoneEqualsSign() {
        return at(EQUAL) && text(current()).equals("=");
    }

    /** To the lexer {@code 007} is three good numbers, so it is here that a leading zero shows. */
    boolean skipDigitsAfterLeadingZero(Token<SimpleToken> first) {
        while (at(NUMBER) && previous().span().end() == current().span().start()) {
            advance();
        }
        Span all = since(first.span());
        if (all.equals(first.span())) {
            return false;
        }
        reporter.report(SimpleHabits.leadingZero(all, reporter.source().text(all)));
        return true;
    }

    /** Whether the name just read starts {@code print exp} or {@code return exp}, though it is no keyword here. */
    boolean isForeignStatement(Identifier name, boolean isOperand) {
        return SimpleHabits.isStatementWord(name) && kind().startsExpression() && !(isOperand && at(MINUS));
    }

    Expr foreignStatement(Identifier word, Expr operand) {
        if (word.text().equals("return")) {
            reporter.report(SimpleHabits.returnStatement(word.span()));
            return new Expr.Missing(since(word.span()));
        }
        requireLaterEdition(word.span(), "`print`");
        boolean isLaterKeyword = operand instanceof Expr.Name name
                && SimpleToken.ofWord(name.name().text()) != NAME;
        return new Expr.Print(isLaterKeyword ? new Expr.Missing(operand.span()) : operand, since(word.span()));
    }

    /** Reports the {@code bare} operations among the arguments. But {@code print (a + b)} was not meant as a call. */
    Expr checkCall(Expr.Call call, List<Expr.Binary> bare) {
        if (SimpleHabits.isStatementWord(call.function()) && call.arguments().size() == 1 && bare.size() == 1) {
            return foreignStatement(call.function(), call.arguments().get(0));
        }
        requireParentheses(bare);
        return call;
    }

    /** Reports the operations that have no parentheses of their own, if there are any. */
    void requireParentheses(List<Expr.Binary> bare) {
        if (!bare.isEmpty()) {
            reportParentheses(Parentheses.missing(bare, reporter.source()));
        }
    }

    void needlessParentheses(Span group) {
        if (!reporter.touchesSyntaxError(group)) {
            reportParentheses(Parentheses.needless(group, reporter.source()));
        }
    }

    /** One parenthesis too few or too many upsets all the pairs around it, so only the first of them is reported. */
    private void reportParentheses(Diagnostic error) {
        int surplus = tokens.surplus(LEFT_PAREN, RIGHT_PAREN);
        if (surplus == 0) {
            refuse(error);
        } else if (!isPanicking() && error.span().end() > endOfUnpaired) {
            refuse(Parentheses.unpaired(error, surplus));
            endOfUnpaired = errors.suppressInRestOfStatement().end();
        }
    }

    /** Reports a construct that was parsed all the same. No error cascades from it, so none is suppressed. */
    private void refuse(Diagnostic error) {
        if (!isPanicking()) {
            reporter.report(error);
        }
    }

    @Override
    protected boolean atParameter() {
        return kind().isType();
    }

    @Override
    protected Diagnostic withAdvice(Diagnostic error) {
        return SimpleHabits.advise(error, previous(), current(), reporter.source());
    }
}
