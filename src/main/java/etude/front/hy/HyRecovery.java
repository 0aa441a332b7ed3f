package etude.front.hy;

import static etude.front.hy.HyToken.*;

import etude.front.recovery.Recovery;
import etude.front.report.SyntaxErrors;
import etude.front.scan.TokenStream;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How {@link HyParser} goes on after a syntax error. It synchronizes on the next item. */
final class HyRecovery extends Recovery<HyToken> {
    private static final Set<HyToken> SYNCHRONIZING = Set.of(SEMICOLON, LEFT_BRACE, RIGHT_BRACE, VAR, FUN);

    /** A {@code then} or {@code do} behind one of these belongs to another construct. */
    private static final Set<HyToken> ENDS_CONDITION_SEARCH =
            Set.of(IF, WHILE, FUN, VAR, SEMICOLON, LEFT_BRACE, RIGHT_BRACE);

    HyRecovery(TokenStream<HyToken> tokens) {
        super(tokens);
    }

    /** A block on the way is parsed rather than discarded, for the sake of its own syntax errors. */
    void synchronizeOnItem(HyParser parser) {
        if (!isPanicking() && !atLeftoverParenthesis()) {
            return;
        }
        panicMode.synchronize(SYNCHRONIZING);
        while (at(LEFT_BRACE)) {
            parser.block();
            if (kind().startsExpression() && atStartOfLine()) {
                return;
            }
            panicMode.synchronize(SYNCHRONIZING);
        }
        accept(SEMICOLON);
    }

    /** Whether this is the partner of a {@code (} that the recovery from an earlier error has left behind. */
    private boolean atLeftoverParenthesis() {
        return at(RIGHT_PAREN) && reporter.hasSyntaxErrors() && tokens.surplus(LEFT_PAREN, RIGHT_PAREN) == 0;
    }

    /** In a file that is short of a closing brace, a {@code fun} inside a block shows where it is missing. */
    boolean atMissingClosingBrace() {
        return at(FUN) && tokens.surplus(LEFT_BRACE, RIGHT_BRACE) > 0;
    }

    void unmatchedBrace() {
        errors.report(SyntaxErrors.unmatchedBrace(current().span()));
        advance();
        accept(SEMICOLON);
    }

    /** Returns the place of the {@code ;}, or null if the fault is another one. */
    @Nullable
    Span missingSemicolon(boolean isTopLevel) {
        if ((!isTopLevel && atMissingClosingBrace()) || atLeftoverParenthesis()) {
            return null;
        }
        boolean startsItem = kind().startsExpression() || at(VAR) || at(FUN);
        insertOrPanic(SEMICOLON, "or an operator", atStartOfLine() && startsItem);
        return gap();
    }

    void localFunction(HyParser parser) {
        errors.report(HyHabits.localFunction(current().span()));
        reporter.suppressUndefinedNames(parser.function().name().span());
    }

    /**
     * The result type of a function that has no {@code :} behind its parameters. If the body comes next it has none,
     * which is legal. Other languages write {@code ->} or {@code =>} in front of the type.
     */
    @Nullable
    TypeExpr resultWithoutColon(HyParser parser) {
        int length = at(MINUS) && kind(1) == GREATER ? 2 : 1;
        if ((length == 1 && !at(ARROW)) || kind(length) != NAME) {
            return atBody() ? null : new TypeExpr.Missing(gap());
        }
        errors.report(HyHabits.arrowBeforeResult(
                current().span().to(tokens.peek(length - 1).span())));
        advance();
        accept(GREATER);
        return parser.type();
    }

    /** Reports whatever stands between a function's heading and its body, and tells whether there is a body. */
    boolean findBody() {
        if (atBody()) {
            return true;
        }
        expected("`{` and the function's body");
        panicMode.synchronize(EnumSet.of(LEFT_BRACE, RIGHT_BRACE, SEMICOLON, FUN));
        return at(LEFT_BRACE);
    }

    private boolean atBody() {
        return at(LEFT_BRACE) || (atStartOfLine() && lacksOpener(LEFT_BRACE, RIGHT_BRACE));
    }

    /** If a faulty item was meant to declare a name, the uses of that name are not errors of their own. */
    void noteIntendedDeclaration(Expr item) {
        if (isPanicking()) {
            HyHabits.loopVariable(item).ifPresent(reporter::suppressUndefinedNames);
        }
        if (current().kind() == COLON) {
            // A declaration that lacks its keyword.
            reporter.suppressUndefinedNames(item.span());
        }
    }

    @Override
    public void missing(HyToken kind, String where) {
        switch (kind) {
            case COLON ->
                insertOrPanic(
                        COLON,
                        where,
                        at(NAME) && Character.isUpperCase(text(current()).charAt(0)));
            case THEN, DO -> missingThenOrDo(kind, where);
            default -> super.missing(kind, where);
        }
    }

    /** Each of the two words is easily left out, or mistaken for the other. */
    private void missingThenOrDo(HyToken word, String where) {
        if (!at(THEN) && !at(DO)) {
            missingEndOfCondition(word, where, ENDS_CONDITION_SEARCH, kind().startsExpression());
            return;
        }
        String quoted = word.form().description();
        Edit edit = new Edit(current().span(), word.form().spelling());
        errors.report(unexpectedToken(quoted + " " + where).help("write " + quoted, edit));
        advance();
    }

    void skipSemicolonBeforeElse() {
        if (at(SEMICOLON) && kind(1) == ELSE) {
            Span semicolon = advance().span();
            errors.report(HyHabits.semicolonBeforeElse(semicolon, current().span()));
        }
    }

    void misplacedVariable() {
        errors.report(HyHabits.misplacedVariable(current().span()));
    }

    @Override
    protected boolean atParameter() {
        return at(NAME) && kind(1) == COLON;
    }

    @Override
    protected Diagnostic withAdvice(Diagnostic error) {
        return HyHabits.advise(error, previous(), current(), reporter.source());
    }
}
