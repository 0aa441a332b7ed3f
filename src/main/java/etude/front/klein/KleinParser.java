package etude.front.klein;

import static etude.front.klein.KleinToken.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.recovery.Reporter;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The grammar of Klein, by recursive descent. After an error it resumes at the next {@code print} or function. */
final class KleinParser extends Parser<KleinToken> {
    private static final OperatorTable<KleinToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());

    /** A {@code then} or {@code else} behind one of these belongs to another {@code if}. */
    private static final Set<KleinToken> ENDS_SEARCH_IN_CONDITIONAL = EnumSet.of(IF, ELSE, PRINT, FUNCTION);

    KleinParser(Reporter reporter, List<Token<KleinToken>> tokens) {
        super(reporter, tokens);
    }

    // program = { function }
    Decl.Program program() {
        List<Decl.Function> functions = new ArrayList<>();
        while (!atEnd()) {
            if (at(FUNCTION) || atHeadingWithoutKeyword()) {
                functions.add(function());
            } else {
                fail(expected(functions.isEmpty() ? "`function`" : "an operator or the next function"));
            }
            if (isFrozen()) {
                skipToFunctionOr(FUNCTION);
            }
        }
        return new Decl.Program(functions, wholeProgram());
    }

    /** Skips to an {@code anchor} or to the next function, but not to the word {@code function} amid other code. */
    private void skipToFunctionOr(KleinToken anchor) {
        Set<KleinToken> anchors = EnumSet.of(anchor, FUNCTION);
        skipTo(anchors);
        while (at(FUNCTION) && !atStartOfLine() && !(kind(2) == LEFT_PAREN && kind(4) == COLON)) {
            skip();
            skipTo(anchors);
        }
    }

    /** Editions up to 2016 had no {@code function}. The colon tells such a heading from a call. */
    private boolean atHeadingWithoutKeyword() {
        return at(NAME) && kind(1) == LEFT_PAREN && kind(3) == COLON;
    }

    // function = "function" NAME "(" [ formal { "," formal } ] ")" ":" type { print } expr
    private Decl.Function function() {
        Span start = current().span();
        if (!accept(FUNCTION)) {
            complain(expected("`function`").help("add `function`", Edit.insertBefore(start, "function ")));
        }
        Identifier name = declaredName("a function");
        List<Decl.Formal> formals = formals();
        expectOrInsert(COLON, "and the result type", at(INTEGER) || at(BOOLEAN));
        Decl.Type result = type();
        List<Decl.Print> prints = prints();
        if (!prints.isEmpty() && (at(FUNCTION) || atEnd())) {
            fail(expected("the function's result").help("a body ends with an expression, and `print` is not one"));
        }
        Expr body = expression();
        if (isFrozen()) {
            // What is skipped is still in the scope of the parameters.
            skipToFunctionOr(FUNCTION);
        }
        return new Decl.Function(name, formals, result, prints, body, since(start));
    }

    // "(" [ formal { "," formal } ] ")"
    private List<Decl.Formal> formals() {
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Formal> formals = parameters(this::formal, () -> at(NAME) && kind(1) == COLON, COMMA, RIGHT_PAREN);
        if (isFrozen()) {
            resumeAt(RIGHT_PAREN, EnumSet.of(LEFT_PAREN, FUNCTION, PRINT, IF));
            // If the parenthesis was left out, the result type comes next.
            if (!accept(RIGHT_PAREN) && current().kind() == COLON) {
                thaw();
            }
        }
        return formals;
    }

    // formal = NAME ":" type
    private Decl.Formal formal() {
        Identifier name = declaredName("a parameter");
        expectOrInsert(COLON, "and the parameter's type", at(INTEGER) || at(BOOLEAN));
        return new Decl.Formal(name, type(), since(name.span()));
    }

    // type = "integer" | "boolean"
    private Decl.Type type() {
        if (accept(INTEGER)) {
            return new Decl.Type(KleinType.INTEGER, previous().span());
        }
        if (accept(BOOLEAN)) {
            return new Decl.Type(KleinType.BOOLEAN, previous().span());
        }
        Diagnostic error = expected("`integer` or `boolean`");
        if (at(NAME) && !atStartOfLine()) {
            complain(KleinHabits.typeName(error, text(current())));
            return new Decl.Type(KleinType.UNKNOWN, advance().span());
        }
        return new Decl.Type(KleinType.UNKNOWN, fail(error));
    }

    // { print }
    private List<Decl.Print> prints() {
        List<Decl.Print> prints = new ArrayList<>();
        while (true) {
            if (isFrozen()) {
                skipToFunctionOr(PRINT);
            }
            if (!at(PRINT)) {
                return prints;
            }
            prints.add(print());
        }
    }

    // print = "print" "(" expr ")"
    private Decl.Print print() {
        Span start = advance().span();
        Expr value = at(LEFT_PAREN) ? parenthesized().inner() : new Expr.Missing(fail(expected("`(` after `print`")));
        return new Decl.Print(value, since(start));
    }

    // expr   = simple { ( "<" | "=" ) simple }
    // simple = term   { ( "or" | "+" | "-" ) term }
    // term   = factor { ( "and" | "*" | "/" ) factor }
    private Expr expression() {
        Expr expr = binary(OPERATORS, 1, this::factor, KleinParser::operation);
        if (expr instanceof Expr.Binary && !isFrozen() && reporter.isDamaged(expr.span())) {
            ForeignOperators.addEdits(expr, reporter);
        }
        return expr;
    }

    /** To the lexer {@code <=}, {@code ==} and {@code //} are two good tokens, so it is here that they show. */
    @Override
    protected Span operatorSymbol() {
        Token<KleinToken> first = advance();
        if (!isAdjacent() || !(at(EQUAL) || at(SLASH)) || !KleinHabits.isOperator(text(first) + text(current()))) {
            return first.span();
        }
        Span both = first.span().to(advance().span());
        complain(KleinHabits.operator(both, reporter.source().text(both)));
        return both;
    }

    private static Expr operation(Expr left, Operator operator, Span symbol, Expr right) {
        return new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
    }

    // factor = conditional | "not" factor | "-" factor | NAME [ arguments ] | NUMBER | "true" | "false" | "(" expr ")"
    private Expr factor() {
        Span start = current().span();
        return switch (kind()) {
            case IF -> conditional();
            case NOT -> new Expr.Not(nested(advance(), this::factor), since(start));
            case MINUS -> new Expr.Negate(nested(advance(), this::factor), since(start));
            case NAME -> nameOrCall();
            case NUMBER -> number(text(advance()), start);
            case TRUE, FALSE -> new Expr.BooleanLiteral(advance().kind() == TRUE, start);
            case LEFT_PAREN -> parenthesized();
            case PRINT -> misplacedPrint();
            default -> new Expr.Missing(fail(expected("an expression")));
        };
    }

    // conditional = "if" expr "then" expr "else" expr
    private Expr conditional() {
        Token<KleinToken> keyword = advance();
        Expr condition = nested(keyword, this::expression);
        endCondition(THEN, ENDS_SEARCH_IN_CONDITIONAL, at(NAME) || at(NUMBER) || at(TRUE) || at(FALSE));
        Expr then = nested(keyword, this::expression);
        resumeAt(ELSE, ENDS_SEARCH_IN_CONDITIONAL);
        if (!accept(ELSE)) {
            fail(expected("`else`").secondary(keyword.span(), "an `if` gives a value, so it needs both branches"));
        }
        // The arms of an `else if` chain stand side by side, however many there are.
        Expr otherwise = at(IF) ? expression() : nested(keyword, this::expression);
        return new Expr.If(condition, then, otherwise, since(keyword.span()));
    }

    // arguments = "(" [ expr { "," expr } ] ")"
    private Expr nameOrCall() {
        Identifier name = identifier(advance());
        if (!accept(LEFT_PAREN)) {
            return new Expr.Name(name, name.span());
        }
        return new Expr.Call(name, list(this::expression, COMMA, RIGHT_PAREN), since(name.span()));
    }

    private static Expr number(String digits, Span span) {
        return LiteralRange.exceeds(digits, KleinLexer.LARGEST_NUMBER)
                ? new Expr.Missing(span)
                : new Expr.IntegerLiteral(Integer.parseInt(digits), span);
    }

    // "(" expr ")"
    private Expr.Parenthesized parenthesized() {
        Token<KleinToken> opener = advance();
        Expr inner = nested(opener, this::expression);
        close(RIGHT_PAREN, opener);
        return new Expr.Parenthesized(inner, since(opener.span()));
    }

    private Expr misplacedPrint() {
        complain(KleinHabits.printAsValue(current().span()));
        return new Expr.Missing(print().span());
    }

    @Override
    protected String adviceOnReservedWord() {
        return at(INTEGER) || at(BOOLEAN)
                ? "a type follows its name, as in `n: " + text(current()) + "`"
                : super.adviceOnReservedWord();
    }

    @Override
    protected Diagnostic withAdvice(Diagnostic error) {
        return KleinHabits.advise(error, previous(), current(), reporter.source());
    }
}
