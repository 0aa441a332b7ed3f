package etude.front.klein;

import static etude.front.klein.KleinToken.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The grammar of Klein, by recursive descent: one method for each rule. {@link KleinRecovery} handles the errors. */
final class KleinParser extends Parser<KleinToken, KleinRecovery> {
    private static final OperatorTable<KleinToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());

    KleinParser(TokenStream<KleinToken> tokens) {
        super(tokens, new KleinRecovery(tokens));
    }

    // program = { function }
    Decl.Program program() {
        List<Decl.Function> functions = new ArrayList<>();
        while (at(FUNCTION) || recovery.findFunction()) {
            functions.add(function());
        }
        return new Decl.Program(functions, wholeProgram());
    }

    // function = "function" NAME formals ":" type prints expr
    private Decl.Function function() {
        Span start = expect(FUNCTION).span();
        Identifier name = declaredName("a function");
        List<Decl.Formal> formals = formals();
        expect(COLON, "and the result type");
        Decl.Type result = type();
        List<Decl.Print> prints = prints();
        Expr body = expression();
        recovery.synchronizeAfterFunction();
        return new Decl.Function(name, formals, result, prints, body, since(start));
    }

    // formals = "(" [ formal { "," formal } ] ")"
    private List<Decl.Formal> formals() {
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Formal> formals = parameters(this::formal, COMMA, RIGHT_PAREN);
        recovery.synchronizeAfterFormals();
        return formals;
    }

    // formal = NAME ":" type
    private Decl.Formal formal() {
        Identifier name = declaredName("a parameter");
        expect(COLON, "and the parameter's type");
        return new Decl.Formal(name, type(), since(name.span()));
    }

    // type = "integer" | "boolean"
    private Decl.Type type() {
        return switch (kind()) {
            case INTEGER -> new Decl.Type(KleinType.INTEGER, advance().span());
            case BOOLEAN -> new Decl.Type(KleinType.BOOLEAN, advance().span());
            default -> recovery.missingType();
        };
    }

    // prints = { print }
    private List<Decl.Print> prints() {
        List<Decl.Print> prints = new ArrayList<>();
        recovery.synchronizeInBody();
        while (at(PRINT)) {
            prints.add(print());
            recovery.synchronizeAfterPrint();
        }
        return prints;
    }

    // print = "print" "(" expr ")"
    private Decl.Print print() {
        Span start = expect(PRINT).span();
        Expr value = at(LEFT_PAREN) ? parenthesized().inner() : missing("`(` after `print`");
        return new Decl.Print(value, since(start));
    }

    // expr   = simple { ( "<" | "=" ) simple }
    // simple = term   { ( "or" | "+" | "-" ) term }
    // term   = factor { ( "and" | "*" | "/" ) factor }
    private Expr expression() {
        Expr expr = binary(OPERATORS, 1, this::factor, KleinParser::operation);
        recovery.explainForeignOperators(expr);
        return expr;
    }

    private static Expr operation(Expr left, Operator operator, Span symbol, Expr right) {
        return new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
    }

    // factor = conditional | "not" factor | "-" factor | nameOrCall | NUMBER | "true" | "false" | parenthesized
    private Expr factor() {
        Span start = current().span();
        return switch (kind()) {
            case IF -> conditional();
            case NOT -> new Expr.Not(nested(advance(), this::factor), since(start));
            case MINUS -> new Expr.Negate(nested(advance(), this::factor), since(start));
            case NAME -> nameOrCall();
            case NUMBER -> number(advance());
            case TRUE, FALSE -> new Expr.BooleanLiteral(advance().kind() == TRUE, start);
            case LEFT_PAREN -> parenthesized();
            case PRINT -> misplacedPrint();
            default -> missing("an expression");
        };
    }

    // conditional = "if" expr "then" expr "else" expr
    private Expr conditional() {
        Token<KleinToken> keyword = expect(IF);
        Expr condition = nested(keyword, this::expression);
        expect(THEN, "after the condition");
        Expr then = nested(keyword, this::expression);
        if (!accept(ELSE)) {
            recovery.missingElse(keyword);
        }
        // The arms of an `else if` chain stand side by side, however many there are.
        Expr otherwise = at(IF) ? expression() : nested(keyword, this::expression);
        return new Expr.If(condition, then, otherwise, since(keyword.span()));
    }

    // nameOrCall = NAME [ "(" [ expr { "," expr } ] ")" ]
    private Expr nameOrCall() {
        Identifier name = identifier(advance());
        if (!accept(LEFT_PAREN)) {
            return new Expr.Name(name, name.span());
        }
        return new Expr.Call(name, list(this::expression, COMMA, RIGHT_PAREN), since(name.span()));
    }

    /** The lexer has reported a number that is too large. */
    private Expr number(Token<KleinToken> digits) {
        return LiteralRange.exceeds(text(digits), KleinLexer.LARGEST_NUMBER)
                ? new Expr.Missing(digits.span())
                : new Expr.IntegerLiteral(Integer.parseInt(text(digits)), digits.span());
    }

    // parenthesized = "(" expr ")"
    private Expr.Parenthesized parenthesized() {
        Token<KleinToken> opener = advance();
        Expr inner = nested(opener, this::expression);
        close(RIGHT_PAREN, opener);
        return new Expr.Parenthesized(inner, since(opener.span()));
    }

    // An error production: factor = print
    private Expr misplacedPrint() {
        recovery.misplacedPrint();
        return new Expr.Missing(print().span());
    }

    private Expr missing(String what) {
        return new Expr.Missing(recovery.expected(what));
    }
}
