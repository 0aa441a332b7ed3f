package etude.front.hy;

import static etude.front.hy.HyToken.*;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grammar of hy's programs, functions and blocks. After an error it resumes at the next item. */
final class HyParser extends HyExpressionParser {
    private static final Set<HyToken> ANCHORS = EnumSet.of(SEMICOLON, LEFT_BRACE, RIGHT_BRACE, VAR, FUN);

    private final List<Decl.Function> functions = new ArrayList<>();

    HyParser(Reporter reporter, List<Token<HyToken>> tokens) {
        super(reporter, tokens);
    }

    // program = sequence, with functions before, between and after its items
    Decl.Program program() {
        Span file = new Span(0, reporter.source().text().length());
        Sequence sequence = sequence(true);
        return new Decl.Program(functions, new Expr.Block(sequence.items(), sequence.semicolon(), file), file);
    }

    // block = "{" sequence "}"
    @Override
    Expr.Block block() {
        Token<HyToken> opener = open(LEFT_BRACE, RIGHT_BRACE, "and the function's body");
        Sequence sequence = nested(opener, () -> sequence(false));
        close(RIGHT_BRACE, opener);
        return new Expr.Block(sequence.items(), sequence.semicolon(), since(opener.span()));
    }

    private record Sequence(List<Expr> items, @Nullable Span semicolon) {}

    // sequence = [ item { ";" item } [ ";" ] ]
    private Sequence sequence(boolean isTopLevel) {
        List<Expr> items = new ArrayList<>();
        Span semicolon = null;
        while (!atEnd() && (isTopLevel || !atEndOfBlock())) {
            if (at(FUN)) {
                definition(isTopLevel);
            } else if (at(RIGHT_BRACE)) {
                complain(SyntaxErrors.unmatchedBrace(current().span()));
                advance();
                accept(SEMICOLON);
            } else {
                items.add(item());
                semicolon = separator(isTopLevel);
            }
            if (isFrozen() || atAbandonedParenthesis()) {
                skipToNextItem();
            }
        }
        return new Sequence(items, semicolon);
    }

    // item = variable | expr
    private Expr item() {
        Expr item = at(VAR) ? variable() : expression();
        if (isFrozen()) {
            HyHabits.loopVariable(item).ifPresent(reporter::excuseWords);
        }
        if (current().kind() == COLON) {
            // A declaration that lacks its keyword.
            reporter.excuseWords(item.span());
        }
        return item;
    }

    /** In a file that is short of a closing brace, a {@code fun} inside a block shows where it is missing. */
    private boolean atEndOfBlock() {
        return at(RIGHT_BRACE) || (at(FUN) && count(LEFT_BRACE) > count(RIGHT_BRACE));
    }

    /** The {@code ;} after an item, which may be left out after a brace and at the end of the sequence. */
    private @Nullable Span separator(boolean isTopLevel) {
        if (at(SEMICOLON)) {
            return advance().span();
        }
        boolean isLast = atEnd() || at(RIGHT_BRACE) || (!isTopLevel && atEndOfBlock());
        if (isLast || previous().kind() == RIGHT_BRACE || atAbandonedParenthesis()) {
            return null;
        }
        expectOrInsert(SEMICOLON, "or an operator", atStartOfLine() && (atExpression() || at(VAR) || at(FUN)));
        return gap();
    }

    /** Whether this is the partner of a {@code (} that the recovery from an earlier error has left behind. */
    private boolean atAbandonedParenthesis() {
        return at(RIGHT_PAREN) && reporter.hasSyntaxErrors() && count(LEFT_PAREN) == count(RIGHT_PAREN);
    }

    /** A block on the way is parsed rather than skipped, for the sake of its own syntax errors. */
    private void skipToNextItem() {
        skipTo(ANCHORS);
        while (at(LEFT_BRACE)) {
            block();
            if (!isFrozen() && atExpression() && atStartOfLine()) {
                return;
            }
            skipTo(ANCHORS);
        }
        accept(SEMICOLON);
    }

    // variable = "var" ID [ ":" type ] "=" expr
    @Override
    Expr variable() {
        Span start = advance().span();
        Identifier name = declaredName("a variable");
        TypeExpr type = accept(COLON) ? type() : null;
        expect(ASSIGN, "and the variable's first value");
        return new Expr.Var(name, type, expression(), since(start));
    }

    private void definition(boolean isTopLevel) {
        if (isTopLevel) {
            functions.add(function());
        } else {
            complain(HyHabits.localFunction(current().span()));
            reporter.excuseWords(function().name().span());
        }
        accept(SEMICOLON);
    }

    // function = "fun" ID "(" [ parameter { "," parameter } ] ")" [ ":" type ] block [ ";" ]
    private Decl.Function function() {
        Span start = advance().span();
        Identifier name = declaredName("a function");
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Parameter> parameters =
                parameters(this::parameter, () -> at(NAME) && kind(1) == COLON, COMMA, RIGHT_PAREN);
        TypeExpr result = accept(COLON) || acceptArrow() ? type() : null;
        boolean isBraceLeftOut = atStartOfLine() && lacksOpener(LEFT_BRACE, RIGHT_BRACE);
        if (!at(LEFT_BRACE) && !isBraceLeftOut) {
            Span gap = fail(expected("`{` and the function's body"));
            result = result == null ? new TypeExpr.Missing(gap) : result;
            skipTo(EnumSet.of(LEFT_BRACE, RIGHT_BRACE, SEMICOLON, FUN));
        }
        Expr.Block body = at(LEFT_BRACE) || isBraceLeftOut ? block() : new Expr.Block(List.of(), null, gap());
        return new Decl.Function(name, parameters, result, body, since(start));
    }

    /** Steps over the {@code ->} or {@code =>} that other languages write in front of a result type. */
    private boolean acceptArrow() {
        int length = at(MINUS) && kind(1) == GREATER ? 2 : 1;
        if ((length == 1 && !at(ARROW)) || kind(length) != NAME) {
            return false;
        }
        complain(
                HyHabits.arrowBeforeResult(current().span().to(token(length - 1).span())));
        advance();
        accept(GREATER);
        return true;
    }

    // parameter = ID ":" type
    private Decl.Parameter parameter() {
        Identifier name = declaredName("a parameter");
        expectOrInsert(
                COLON,
                "and the parameter's type",
                at(NAME) && Character.isUpperCase(text(current()).charAt(0)));
        return new Decl.Parameter(name, type(), since(name.span()));
    }
}
