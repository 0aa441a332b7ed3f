package etude.front.hy;

import static etude.front.hy.HyToken.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.recovery.Reporter;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The grammar of hy's expressions and types, by recursive descent. {@link HyParser} adds what contains them. */
abstract class HyExpressionParser extends Parser<HyToken> {
    private static final OperatorTable<HyToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final String LARGEST_NUMBER = "9223372036854775807";
    private static final String LARGEST_NEGATED_NUMBER = "9223372036854775808";

    private static final Set<HyToken> STARTS_EXPRESSION = EnumSet.of(
            NUMBER,
            TRUE,
            FALSE,
            NAME,
            LEFT_PAREN,
            LEFT_BRACE,
            IF,
            WHILE,
            RETURN,
            BREAK,
            CONTINUE,
            NEW,
            MINUS,
            NOT,
            STAR,
            AMPERSAND,
            DELETE);

    /** A {@code then} or {@code do} behind one of these belongs to another construct. */
    private static final Set<HyToken> ENDS_CONDITION_SEARCH =
            EnumSet.of(IF, WHILE, FUN, VAR, SEMICOLON, LEFT_BRACE, RIGHT_BRACE);

    HyExpressionParser(Reporter reporter, List<Token<HyToken>> tokens) {
        super(reporter, tokens);
    }

    abstract Expr.Block block();

    abstract Expr variable();

    final boolean atExpression() {
        return STARTS_EXPRESSION.contains(kind());
    }

    // expr     = or [ "=" expr ]
    // or       = and { "or" and }
    // and      = equality { "and" equality }
    // equality = order { ( "==" | "!=" ) order }
    // order    = sum { ( "<" | "<=" | ">" | ">=" ) sum }
    // sum      = product { ( "+" | "-" ) product }
    // product  = unary { ( "*" | "/" | "%" ) unary }
    final Expr expression() {
        Expr left = binary(OPERATORS, 1, this::unary, HyExpressionParser::operation);
        if (!at(ASSIGN)) {
            return left;
        }
        return new Expr.Assign(left, advance().span(), expression(), since(left.span()));
    }

    private static Expr operation(Expr left, Operator operator, Span symbol, Expr right) {
        return new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
    }

    // unary = ( "-" | "not" | "*" | "&" | "delete" ) unary | primary
    private Expr unary() {
        Span start = current().span();
        return switch (kind()) {
            case MINUS -> new Expr.Negate(nested(advance(), this::negated), since(start));
            case NOT -> new Expr.Not(nested(advance(), this::unary), since(start));
            case STAR -> new Expr.Dereference(nested(advance(), this::unary), since(start));
            case AMPERSAND -> new Expr.AddressOf(nested(advance(), this::unary), since(start));
            case DELETE -> new Expr.Delete(nested(advance(), this::unary), since(start));
            default -> primary();
        };
    }

    /** The smallest {@code Int} has no positive counterpart, so right after a minus a literal may be one larger. */
    private Expr negated() {
        return at(NUMBER) ? number(LARGEST_NEGATED_NUMBER) : unary();
    }

    // primary = INT | "true" | "false" | ID [ arguments ] | "(" expr ")" | block | if | while
    //         | "return" [ expr ] | "break" | "continue" | new
    private Expr primary() {
        Span start = current().span();
        return switch (kind()) {
            case NUMBER -> number(LARGEST_NUMBER);
            case TRUE, FALSE -> new Expr.BoolLiteral(advance().kind() == TRUE, start);
            case NAME -> nameOrCall();
            case LEFT_PAREN -> parenthesized();
            case LEFT_BRACE -> block();
            case IF -> conditional();
            case WHILE -> whileLoop();
            case RETURN -> returning();
            case BREAK -> new Expr.Break(advance().span());
            case CONTINUE -> new Expr.Continue(advance().span());
            case NEW -> allocation();
            case VAR -> misplacedVariable();
            default -> new Expr.Missing(fail(expected("an expression")));
        };
    }

    private Expr number(String limit) {
        Token<HyToken> literal = advance();
        if (LiteralRange.exceeds(text(literal), limit)) {
            reporter.report(LiteralRange.tooLarge(literal.span(), "Int", LARGEST_NUMBER));
            return new Expr.Missing(literal.span());
        }
        return new Expr.IntLiteral(Long.parseUnsignedLong(text(literal)), literal.span());
    }

    // arguments = "(" [ expr { "," expr } ] ")"
    private Expr nameOrCall() {
        Identifier name = identifier(advance());
        if (!accept(LEFT_PAREN)) {
            return new Expr.Name(name, name.span());
        }
        return new Expr.Call(name, list(this::expression, COMMA, RIGHT_PAREN), since(name.span()));
    }

    // "(" expr ")"
    private Expr.Parenthesized parenthesized() {
        Token<HyToken> opener = advance();
        Expr inner = nested(opener, this::expression);
        close(RIGHT_PAREN, opener);
        return new Expr.Parenthesized(inner, since(opener.span()));
    }

    // if = "if" expr "then" expr [ "else" expr ]
    private Expr conditional() {
        Token<HyToken> keyword = advance();
        Expr condition = condition(keyword, THEN, DO);
        Expr then = nested(keyword, this::expression);
        Expr otherwise = null;
        if (at(SEMICOLON) && kind(1) == ELSE) {
            Span semicolon = advance().span();
            complain(HyHabits.semicolonBeforeElse(semicolon, current().span()));
        }
        if (accept(ELSE)) {
            // The arms of an `else if` chain stand side by side, however many there are.
            otherwise = at(IF) ? expression() : nested(keyword, this::expression);
        }
        return new Expr.If(condition, then, otherwise, since(keyword.span()));
    }

    // while = "while" expr "do" expr
    private Expr whileLoop() {
        Token<HyToken> keyword = advance();
        Expr condition = condition(keyword, DO, THEN);
        return new Expr.While(condition, nested(keyword, this::expression), since(keyword.span()));
    }

    /** A condition and the word that ends it, which is easily left out or {@code mistaken} for the other. */
    private Expr condition(Token<HyToken> keyword, HyToken ending, HyToken mistaken) {
        Expr condition = nested(keyword, this::expression);
        if (at(mistaken)) {
            String word = ending.form().description();
            Edit edit = new Edit(current().span(), ending.form().spelling());
            complain(expected(word + " after the condition").help("write " + word, edit));
            advance();
        } else {
            endCondition(ending, ENDS_CONDITION_SEARCH, atExpression());
        }
        return condition;
    }

    // "return" [ expr ]
    private Expr returning() {
        Token<HyToken> keyword = advance();
        return new Expr.Return(atExpression() ? nested(keyword, this::expression) : null, since(keyword.span()));
    }

    // new = "new" type "(" expr ")"
    private Expr allocation() {
        Span start = advance().span();
        TypeExpr type = type();
        Expr value = at(LEFT_PAREN)
                ? parenthesized().inner()
                : new Expr.Missing(fail(expected("`(` and the value of the new cell")));
        return new Expr.New(type, value, since(start));
    }

    private Expr misplacedVariable() {
        complain(HyHabits.misplacedVariable(current().span()));
        return nested(current(), this::variable);
    }

    // type = ID { "*" } | "(" type ")" "*" { "*" } | "(" [ type { "," type } ] ")" "=>" type
    final TypeExpr type() {
        Span start = current().span();
        if (at(NAME)) {
            return pointersTo(new TypeExpr.TypeName(identifier(advance()), start), start);
        }
        if (!accept(LEFT_PAREN)) {
            return new TypeExpr.Missing(fail(expected("a type")));
        }
        List<TypeExpr> types = list(this::type, COMMA, RIGHT_PAREN);
        if (types.size() == 1 && at(STAR)) {
            return pointersTo(types.get(0), start);
        }
        expect(ARROW, "and the result of the function type");
        return new TypeExpr.FunctionType(types, nested(previous(), this::type), since(start));
    }

    // { "*" }
    private TypeExpr pointersTo(TypeExpr target, Span start) {
        TypeExpr type = target;
        while (accept(STAR)) {
            type = new TypeExpr.PointerType(type, since(start));
        }
        return type;
    }

    @Override
    protected final Diagnostic withAdvice(Diagnostic error) {
        return HyHabits.advise(error, previous(), current(), reporter.source());
    }
}
