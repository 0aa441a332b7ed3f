package etude.front.ek;

import static etude.front.ek.EkToken.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.recovery.Reporter;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The grammar of ek's expressions and types, by recursive descent. {@link EkParser} adds what contains them. */
abstract class EkExpressionParser extends Parser<EkToken> {
    private static final OperatorTable<EkToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final String LARGEST_NUMBER = "2147483647";
    private static final String LARGEST_NEGATED_NUMBER = "2147483648";

    private static final Set<EkToken> STARTS_EXPRESSION =
            EnumSet.of(INT_LITERAL, FLOAT_LITERAL, TRUE, FALSE, DOLLAR, NAME, LEFT_PAREN, LEFT_BRACKET, MINUS, NOT);

    /** The names of the variables so far. One of them without its {@code $} is certain to lack it. */
    private final Set<String> variables = new HashSet<>();

    EkExpressionParser(Reporter reporter, List<Token<EkToken>> tokens) {
        super(reporter, tokens);
    }

    final boolean atExpression() {
        return STARTS_EXPRESSION.contains(kind());
    }

    final boolean atType() {
        return kind().form().category() == Highlight.TYPE;
    }

    // exp      = and { "||" and }
    // and      = equality { "&&" equality }
    // equality = order { "==" order }
    // order    = sum { ( "<" | ">" ) sum }
    // sum      = product { ( "+" | "-" ) product }
    // product  = unary { ( "*" | "/" ) unary }
    final Expr expression() {
        return binary(OPERATORS, 1, this::unary, this::operation);
    }

    private Expr operation(Expr left, Operator operator, Span symbol, Expr right) {
        Expr.Binary binary =
                new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
        if (reporter.isDamaged(symbol) && !isFrozen()) {
            EkHabits.rewrittenComparison(binary, reporter.source().text(symbol)).ifPresent(reporter::refine);
        }
        return binary;
    }

    // unary = "-" unary | "!" unary | "[" type "]" unary | primary
    private Expr unary() {
        Span start = current().span();
        return switch (kind()) {
            case MINUS -> new Expr.Negate(nested(advance(), this::negated), since(start));
            case NOT -> new Expr.Not(nested(advance(), this::unary), since(start));
            case LEFT_BRACKET -> cast();
            default -> primary();
        };
    }

    /** The smallest {@code int} has no positive counterpart, so right after a minus a literal may be one larger. */
    private Expr negated() {
        return at(INT_LITERAL) ? integer(LARGEST_NEGATED_NUMBER) : unary();
    }

    // "[" type "]" unary
    private Expr cast() {
        Token<EkToken> opener = advance();
        Decl.Type target = type();
        close(RIGHT_BRACKET, opener);
        return new Expr.Cast(target, nested(opener, this::unary), since(opener.span()));
    }

    // primary = "(" exp ")" | integer | float | "true" | "false" | var [ "=" exp ] | call
    private Expr primary() {
        Span start = current().span();
        return switch (kind()) {
            case LEFT_PAREN -> parenthesized();
            case INT_LITERAL -> integer(LARGEST_NUMBER);
            case FLOAT_LITERAL -> new Expr.FloatLiteral(text(advance()), start);
            case TRUE, FALSE -> new Expr.BoolLiteral(advance().kind() == TRUE, start);
            case DOLLAR -> variableOrAssignment();
            case NAME -> kind(1) == LEFT_PAREN ? call() : bareWord();
            default -> new Expr.Missing(fail(expected("an expression")));
        };
    }

    // "(" exp ")"
    final Expr.Parenthesized parenthesized() {
        Token<EkToken> opener = advance();
        Expr inner = nested(opener, this::expression);
        close(RIGHT_PAREN, opener);
        return new Expr.Parenthesized(inner, since(opener.span()));
    }

    private Expr integer(String limit) {
        Token<EkToken> literal = advance();
        if (LiteralRange.exceeds(text(literal), limit)) {
            reporter.report(LiteralRange.tooLarge(literal.span(), "int", LARGEST_NUMBER));
            return new Expr.Missing(literal.span());
        }
        return new Expr.IntLiteral(Long.parseLong(text(literal)), literal.span());
    }

    /** An assignment starts wherever an operand may, and takes all that follows. */
    private Expr variableOrAssignment() {
        Span start = current().span();
        Identifier name = variableName();
        return accept(ASSIGN) ? new Expr.Assign(name, expression(), since(start)) : new Expr.Name(name, since(start));
    }

    private Expr bareWord() {
        return variables.contains(text(current()))
                ? variableOrAssignment()
                : new Expr.Missing(fail(EkHabits.bareWord(identifier(current()))));
    }

    // call = ident "(" [ exp { "," exp } ] ")"
    private Expr call() {
        Identifier name = identifier(advance());
        advance();
        return new Expr.Call(name, list(this::expression, COMMA, RIGHT_PAREN), since(name.span()));
    }

    // var = "$" word
    private Identifier variableName() {
        if (at(NAME)) {
            reporter.report(EkHabits.missingDollar(identifier(current())));
        } else {
            expect(DOLLAR, "and the name of a variable");
        }
        return declaredName("a variable");
    }

    // vdecl = type var
    final Decl.Variable variable() {
        Decl.Type type = type();
        Identifier name = variableName();
        variables.add(name.text());
        return new Decl.Variable(type, name, since(type.span()));
    }

    // type = "int" | "cint" | "float" | "sfloat" | "bool" | "void" | [ "noalias" ] "ref" type
    final Decl.Type type() {
        Span start = current().span();
        if (at(NOALIAS) || at(REF)) {
            boolean isNoalias = accept(NOALIAS);
            expectOrInsert(REF, "after `noalias`", atType());
            EkType target = nested(previous(), this::type).type();
            return new Decl.Type(new EkType.Reference(isNoalias, target), since(start));
        }
        if (atType()) {
            return new Decl.Type(EkType.Basic.valueOf(advance().kind().name()), start);
        }
        if (at(NAME) && kind(1) != LEFT_PAREN) {
            complain(EkHabits.unknownType(identifier(current())));
            return new Decl.Type(EkType.Basic.UNKNOWN, advance().span());
        }
        if (at(NAME) || at(DOLLAR)) {
            reporter.report(EkHabits.missingType(current()));
        } else {
            fail(expected("a type"));
        }
        return new Decl.Type(EkType.Basic.UNKNOWN, gap());
    }

    @Override
    protected final Diagnostic withAdvice(Diagnostic error) {
        return EkAdvice.advise(error, previous(), current(), reporter.source());
    }
}
