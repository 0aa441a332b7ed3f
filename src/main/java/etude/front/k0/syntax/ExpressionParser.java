package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.ARROW;
import static etude.front.k0.syntax.K0Token.ASSIGN;
import static etude.front.k0.syntax.K0Token.BREAK;
import static etude.front.k0.syntax.K0Token.CONTINUE;
import static etude.front.k0.syntax.K0Token.DECREMENT;
import static etude.front.k0.syntax.K0Token.DOT;
import static etude.front.k0.syntax.K0Token.ELVIS;
import static etude.front.k0.syntax.K0Token.IN;
import static etude.front.k0.syntax.K0Token.INCREMENT;
import static etude.front.k0.syntax.K0Token.LEFT_BRACE;
import static etude.front.k0.syntax.K0Token.LEFT_BRACKET;
import static etude.front.k0.syntax.K0Token.LEFT_PAREN;
import static etude.front.k0.syntax.K0Token.LESS;
import static etude.front.k0.syntax.K0Token.NAME;
import static etude.front.k0.syntax.K0Token.NOT_NULL;
import static etude.front.k0.syntax.K0Token.RANGE;
import static etude.front.k0.syntax.K0Token.RANGE_UNTIL;
import static etude.front.k0.syntax.K0Token.RETURN;
import static etude.front.k0.syntax.K0Token.RIGHT_BRACE;
import static etude.front.k0.syntax.K0Token.RIGHT_BRACKET;
import static etude.front.k0.syntax.K0Token.RIGHT_PAREN;
import static etude.front.k0.syntax.K0Token.SAFE_DOT;
import static etude.front.k0.syntax.K0Token.STRING;
import static etude.front.k0.syntax.K0Token.STRING_MIDDLE;
import static etude.front.k0.syntax.K0Token.STRING_TAIL;
import static etude.front.k0.syntax.K0Token.TRUE;

import etude.front.parse.OperatorTable;
import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grammar of k0's expressions, by recursive descent. {@link StatementParser} adds what has a body. */
abstract class ExpressionParser extends TypeParser {
    private static final OperatorTable<K0Token, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final Set<String> BASIC_TYPES =
            Set.of("Byte", "Short", "Int", "Long", "Float", "Double", "Boolean", "Char", "String");

    ExpressionParser(Reporter reporter, List<Token<K0Token>> tokens) {
        super(reporter, tokens);
    }

    abstract Expr conditional();

    abstract Expr when();

    final boolean atExpression() {
        return switch (kind()) {
            case NAME, INTEGER, REAL, CHARACTER, STRING, STRING_HEAD, TRUE, FALSE, NULL, LEFT_PAREN, IF, WHEN -> true;
            case MINUS, NOT, NOT_NULL, PLUS, INCREMENT, DECREMENT -> true;
            default -> false;
        };
    }

    // expr     = and { "||" and }
    // and      = equality { "&&" equality }
    // equality = order { ( "==" | "!=" | "===" | "!==" ) order }
    // order    = member { ( "<" | ">" | "<=" | ">=" ) member }
    final Expr expression() {
        return binary(OPERATORS, 1, this::member, ExpressionParser::operation);
    }

    private static Expr operation(Expr left, Operator operator, Span symbol, Expr right) {
        return new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
    }

    // member = elvis [ "in" range ]
    // elvis  = sum { "?:" ( sum | jump ) }
    private Expr member() {
        Expr left = sum();
        while (accept(ELVIS)) {
            left = new Expr.Elvis(left, atJump() ? jump() : sum(), since(left.span()));
        }
        return !atBreak() && accept(IN) ? new Expr.In(left, range(), since(left.span())) : left;
    }

    // range = sum ( ".." | "..<" ) sum
    final Expr.Range range() {
        Expr from = sum();
        K0Token operator = at(RANGE_UNTIL) ? RANGE_UNTIL : RANGE;
        if (!accept(operator)) {
            String word = text(current());
            fail(
                    NotInK0.isRangeWord(word)
                            ? NotInK0.rangeWord(current().span(), word)
                            : NotInK0.notARange(from.span()));
        }
        Expr to = sum();
        if (atWord(0, "step") && !atBreak()) {
            fail(NotInK0.rangeWord(current().span(), "step"));
        }
        return new Expr.Range(from, operator, to, since(from.span()));
    }

    // sum     = product { ( "+" | "-" ) product }
    // product = prefix { ( "*" | "/" | "%" ) prefix }
    private Expr sum() {
        return binary(OPERATORS, Operator.ADD.level(), this::prefix, ExpressionParser::operation);
    }

    // prefix = ( "-" | "!" | "!!" | "(" basic ")" ) prefix | postfix
    private Expr prefix() {
        Span start = current().span();
        return switch (kind()) {
            case MINUS -> new Expr.Negate(operand(), since(start));
            case NOT -> new Expr.Not(operand(), since(start));
            case NOT_NULL -> new Expr.Not(new Expr.Not(operand(), since(start)), since(start));
            case PLUS, INCREMENT, DECREMENT -> {
                refuse(NotInK0.prefixOperator(current()));
                yield new Expr.Parenthesized(operand(), since(start));
            }
            default -> atCast() ? cast() : postfix();
        };
    }

    /** Steps over a prefix operator, and reads what it applies to. */
    private Expr operand() {
        return nested(advance(), this::prefix);
    }

    private boolean atCast() {
        return at(LEFT_PAREN) && kind(2) == RIGHT_PAREN && BASIC_TYPES.contains(text(token(1)));
    }

    // "(" basic ")" prefix
    private Expr cast() {
        Span start = advance().span();
        return new Expr.Cast(identifier(advance()), operand(), since(start));
    }

    // postfix = primary { arguments | "[" expr "]" | ( "." | "?." ) name | "++" | "--" | "!!" }
    private Expr postfix() {
        Expr expr = primary();
        Span start = expr.span();
        while (true) {
            if (at(DOT) || at(SAFE_DOT)) {
                Token<K0Token> dot = advance();
                expr = new Expr.Member(expr, dot.kind(), dot.span(), declaredName("a member"), since(start));
            } else if (onLine(LEFT_PAREN)) {
                expr = new Expr.Call(expr, parenthesizedList("", this::argument), since(start));
            } else if (onLine(LEFT_BRACKET)) {
                expr = new Expr.Index(expr, enclosed(LEFT_BRACKET, RIGHT_BRACKET, "", this::expression), since(start));
            } else if (onLine(INCREMENT) || onLine(DECREMENT)) {
                expr = new Expr.Increment(expr, advance().kind(), since(start));
            } else if (onLine(NOT_NULL)) {
                expr = new Expr.NotNull(expr, start.to(advance().span()));
            } else {
                return expr;
            }
        }
    }

    private Expr argument() {
        return at(NAME) && kind(1) == ASSIGN
                ? new Expr.Missing(fail(NotInK0.namedArgument(current().span())))
                : expression();
    }

    // primary = literal | name | "(" expr ")" | if | when | array
    private Expr primary() {
        Span start = current().span();
        if (followsUnreadableOperand()) {
            return missing();
        }
        return switch (kind()) {
            case INTEGER ->
                new Expr.IntLiteral(LiteralValues.integer(text(advance())).orElseThrow(), start);
            case REAL -> new Expr.RealLiteral(LiteralValues.real(text(advance())), start);
            case CHARACTER ->
                new Expr.CharLiteral(LiteralValues.unescape(text(advance())).charAt(1), start);
            case TRUE, FALSE -> new Expr.BoolLiteral(advance().kind() == TRUE, start);
            case NULL -> new Expr.NullLiteral(advance().span());
            case STRING, STRING_HEAD -> string();
            case NAME -> atArray() ? array() : name();
            case LEFT_PAREN -> new Expr.Parenthesized(parenthesized(""), since(start));
            case IF -> conditional();
            case WHEN -> when();
            case LEFT_BRACE -> new Expr.Missing(fail(NotInK0.lambda(start)));
            default -> missing();
        };
    }

    /** A line that ends in a broken literal looks as if it ended in an operator, but the next does not continue it. */
    private boolean followsUnreadableOperand() {
        return isNearInvalidText() && atStartOfLine() && !atStartOfStatement();
    }

    private Expr missing() {
        return new Expr.Missing(fail(expected("an expression")));
    }

    private Expr name() {
        return new Expr.Name(identifier(advance()), previous().span());
    }

    // "(" expr ")"
    final Expr parenthesized(String where) {
        return enclosed(LEFT_PAREN, RIGHT_PAREN, where, this::expression);
    }

    // string = STRING | STRING_HEAD template { STRING_MIDDLE template } STRING_TAIL
    private Expr string() {
        Token<K0Token> first = advance();
        boolean isRaw = text(first).startsWith(LiteralLexer.RAW_QUOTE);
        Expr head = LiteralValues.text(first, isRaw, false, reporter.source());
        if (first.kind() == STRING) {
            return head;
        }
        List<Expr> parts = new ArrayList<>(List.of(head));
        do {
            boolean hasBraces = text(previous()).endsWith("{");
            parts.add(hasBraces ? nested(first, () -> withBreaks(false, this::expression)) : templateName());
            if (!accept(STRING_MIDDLE) && !accept(STRING_TAIL)) {
                return new Expr.Missing(fail(expected("`}` to end the template")));
            }
            parts.add(LiteralValues.text(previous(), isRaw, hasBraces, reporter.source()));
        } while (previous().kind() == STRING_MIDDLE);
        parts.removeIf(
                part -> part instanceof Expr.StringLiteral text && text.value().isEmpty());
        return new Expr.Template(parts, since(first.span()));
    }

    private Expr templateName() {
        return at(NAME) ? name() : new Expr.Missing(fail(expected("a name after `$`")));
    }

    private boolean atArray() {
        return atWord(0, "Array") && (kind(1) == LEFT_PAREN || kind(1) == LESS);
    }

    // array = "Array" [ "<" type ">" ] "(" expr ")" "{" expr "}"
    private Expr array() {
        Span start = advance().span();
        return sizeAndElement(at(LESS) ? elementType() : null, start);
    }

    // "(" expr ")" "{" expr "}"
    final Expr sizeAndElement(@Nullable TypeExpr elementType, Span start) {
        Expr size = parenthesized("and the size of the array");
        Expr element = enclosed(LEFT_BRACE, RIGHT_BRACE, "and the value of the elements", this::element);
        if (element instanceof Expr.NewArray && !isFrozen()) {
            reporter.report(NotInK0.nestedArray(element.span()));
        }
        return new Expr.NewArray(elementType, size, element, since(start));
    }

    private Expr element() {
        return at(NAME) && kind(1) == ARROW
                ? new Expr.Missing(fail(NotInK0.lambda(current().span().to(token(1).span()))))
                : expression();
    }

    final boolean atJump() {
        return at(RETURN) || at(BREAK) || at(CONTINUE);
    }

    // jump = "return" [ expr ] | "break" | "continue"
    final Expr jump() {
        Token<K0Token> keyword = advance();
        if (keyword.kind() != RETURN) {
            return keyword.kind() == BREAK ? new Expr.Break(keyword.span()) : new Expr.Continue(keyword.span());
        }
        boolean hasValue = (atExpression() && !atStartOfLine()) || isNearInvalidText();
        return new Expr.Return(hasValue ? nested(keyword, this::expression) : null, since(keyword.span()));
    }
}
