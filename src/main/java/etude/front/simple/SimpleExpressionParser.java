package etude.front.simple;

import static etude.front.simple.SimpleToken.ASSIGN;
import static etude.front.simple.SimpleToken.COMMA;
import static etude.front.simple.SimpleToken.EQUAL;
import static etude.front.simple.SimpleToken.FALSE;
import static etude.front.simple.SimpleToken.IF;
import static etude.front.simple.SimpleToken.LEFT_BRACE;
import static etude.front.simple.SimpleToken.LEFT_PAREN;
import static etude.front.simple.SimpleToken.MINUS;
import static etude.front.simple.SimpleToken.NAME;
import static etude.front.simple.SimpleToken.NEWLINE;
import static etude.front.simple.SimpleToken.NUMBER;
import static etude.front.simple.SimpleToken.PRINT;
import static etude.front.simple.SimpleToken.REPEAT;
import static etude.front.simple.SimpleToken.RIGHT_PAREN;
import static etude.front.simple.SimpleToken.SKIP;
import static etude.front.simple.SimpleToken.SPACE;
import static etude.front.simple.SimpleToken.TILDE;
import static etude.front.simple.SimpleToken.TRUE;
import static etude.front.simple.SimpleToken.WHILE;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.recovery.Reporter;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The grammar of simple's expressions, by recursive descent. It reads more than the grammar allows, to report it well:
 * the constructs of both editions, and operators without their parentheses.
 */
abstract class SimpleExpressionParser extends Parser<SimpleToken> {
    private static final OperatorTable<SimpleToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final String LARGEST_NUMBER = "2147483647";
    private static final String LARGEST_NEGATED_NUMBER = "2147483648";
    private static final Set<SimpleToken> STARTS_EXPRESSION = EnumSet.of(
            NAME,
            NUMBER,
            SKIP,
            LEFT_BRACE,
            LEFT_PAREN,
            IF,
            WHILE,
            REPEAT,
            TRUE,
            FALSE,
            MINUS,
            TILDE,
            PRINT,
            SPACE,
            NEWLINE);

    /** Where an expression stands. */
    enum Place {
        /** Directly in a block, where a lone {@code =} most likely means {@code :=}. */
        ITEM,
        /** Within the parentheses of an operation, and only there may an operator follow. */
        OPERAND,
        ELSEWHERE
    }

    final Edition edition;
    private final Set<String> laterFeaturesSeen = new HashSet<>();

    /** Where the last item ends whose parentheses were found not to pair up. */
    private int endOfUnpaired;

    SimpleExpressionParser(Reporter reporter, List<Token<SimpleToken>> tokens, Edition edition) {
        super(reporter, tokens);
        this.edition = edition;
    }

    /** A block, the conditional and the loops. */
    abstract Expr compound(Place place);

    final boolean atExpression() {
        return STARTS_EXPRESSION.contains(kind());
    }

    final Expr expression() {
        return expression(Place.ELSEWHERE);
    }

    final Expr expression(Place place) {
        if (place == Place.OPERAND) {
            return primary(place);
        }
        List<Expr.Binary> bare = new ArrayList<>();
        Expr expr = operations(place, bare);
        requireParentheses(bare);
        return expr;
    }

    /** The expression that ends a construct, such as the value of an assignment. It ends where that does. */
    final Expr tail(Token<SimpleToken> opener, Place place) {
        return nested(opener, () -> expression(place == Place.OPERAND ? place : Place.ELSEWHERE));
    }

    /** Any number of operands and operators. The operations go into {@code bare}, the outermost last. */
    private Expr operations(Place place, List<Expr.Binary> bare) {
        Supplier<Expr> operand = () -> primary(place == Place.ITEM && isAfterOperator() ? Place.ELSEWHERE : place);
        return binary(OPERATORS, 1, operand, (left, operator, symbol, right) -> {
            Expr.Binary operation =
                    new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
            bare.add(operation);
            return operation;
        });
    }

    private boolean isAfterOperator() {
        return previous().kind().form().category() == Highlight.OPERATOR;
    }

    private void requireParentheses(List<Expr.Binary> bare) {
        if (!bare.isEmpty()) {
            reportParentheses(Parentheses.missing(bare, reporter.source()));
        }
    }

    /** One parenthesis too few or too many upsets all the pairs around it, so only the first of them is reported. */
    private void reportParentheses(Diagnostic error) {
        int surplus = count(LEFT_PAREN) - count(RIGHT_PAREN);
        if (surplus == 0) {
            reportSlip(error);
        } else if (!isFrozen() && error.span().end() > endOfUnpaired) {
            reportSlip(Parentheses.unpaired(error, surplus));
            endOfUnpaired = hushStatement().end();
        }
    }

    /** Reports an error that has not put the parser out of step, so that the very next token may have its own. */
    final void reportSlip(Diagnostic error) {
        if (!isFrozen()) {
            reporter.report(error);
        }
    }

    /** In the first edition, the first use of each later feature is an error. One switch mends them all. */
    final void requireLaterEdition(Span span, String feature) {
        if (edition == Edition.FIRST && laterFeaturesSeen.add(feature)) {
            reporter.report(SimpleHabits.laterFeature(span, feature));
        }
    }

    // exp = IDENT | IDENT ":=" exp | IDENT "(" [ exp { "," exp } ] ")" | INTEGER | "skip" | "(" exp binop exp ")"
    //     | block | conditional | while | repeat
    // and later: "true" | "false" | "-" exp | "~" exp | "print" exp | "space" | "newline"
    private Expr primary(Place place) {
        Span start = current().span();
        return switch (kind()) {
            case NAME -> afterName(advance(), place);
            case NUMBER -> number(LARGEST_NUMBER);
            case SKIP -> new Expr.Skip(advance().span());
            case LEFT_PAREN -> operation();
            case LEFT_BRACE, IF, WHILE, REPEAT -> compound(place);
            case TRUE, FALSE -> new Expr.BoolLiteral(advance().kind() == TRUE, start);
            case MINUS -> negation();
            case TILDE -> new Expr.Not(tail(advance(), Place.OPERAND), since(start));
            case PRINT -> new Expr.Print(tail(advance(), place), since(start));
            case SPACE -> new Expr.Space(advance().span());
            case NEWLINE -> new Expr.Newline(advance().span());
            default -> new Expr.Missing(fail(expected("an expression")));
        };
    }

    // IDENT | IDENT ":=" exp | call
    private Expr afterName(Token<SimpleToken> word, Place place) {
        Identifier name = identifier(word);
        if (at(ASSIGN) || (place == Place.ITEM && atLoneEqualsSign())) {
            return new Expr.Assign(name, tail(assignmentSymbol(), place), since(name.span()));
        }
        if (at(LEFT_PAREN)) {
            return call(name);
        }
        if (SimpleHabits.isStatementWord(name) && atExpression() && !(place == Place.OPERAND && at(MINUS))) {
            return statement(name, tail(word, place));
        }
        return new Expr.Name(name, name.span());
    }

    /** The lexer has taken this for {@code ==}. */
    final boolean atLoneEqualsSign() {
        return at(EQUAL) && text(current()).equals("=");
    }

    final Token<SimpleToken> assignmentSymbol() {
        if (atLoneEqualsSign()) {
            reporter.refine(SimpleHabits.equalsSignForAssignment(current().span()));
        }
        return advance();
    }

    // call = IDENT "(" [ exp { "," exp } ] ")"
    private Expr call(Identifier name) {
        Span opener = advance().span();
        List<Expr.Binary> bare = new ArrayList<>();
        List<Expr> arguments = list(() -> operations(Place.ELSEWHERE, bare), COMMA, RIGHT_PAREN);
        if (SimpleHabits.isStatementWord(name) && arguments.size() == 1 && bare.size() == 1) {
            return statement(name, arguments.get(0));
        }
        requireParentheses(bare);
        return new Expr.Call(name, arguments, since(opener), since(name.span()));
    }

    /** What was written as {@code print exp} or {@code return exp}, though neither word is a keyword here. */
    private Expr statement(Identifier word, Expr operand) {
        if (word.text().equals("return")) {
            reporter.report(SimpleHabits.returnStatement(word.span()));
            return new Expr.Missing(since(word.span()));
        }
        requireLaterEdition(word.span(), "`print`");
        boolean isLaterKeyword = operand instanceof Expr.Name name
                && SimpleToken.ofWord(name.name().text()) != NAME;
        return new Expr.Print(isLaterKeyword ? new Expr.Missing(operand.span()) : operand, since(word.span()));
    }

    // "(" exp binop exp ")"
    private Expr operation() {
        Token<SimpleToken> opener = advance();
        List<Expr.Binary> bare = new ArrayList<>();
        Expr inner = nested(opener, () -> operations(Place.OPERAND, bare));
        close(RIGHT_PAREN, opener);
        Span whole = since(opener.span());
        if (bare.isEmpty()) {
            if (!reporter.isDamaged(whole)) {
                reportParentheses(Parentheses.needless(whole, reporter.source()));
            }
            return inner;
        }
        Expr.Binary outermost = bare.remove(bare.size() - 1);
        requireParentheses(bare);
        return new Expr.Binary(
                outermost.left(), outermost.operator(), outermost.operatorSpan(), outermost.right(), whole);
    }

    // "-" exp
    private Expr negation() {
        Token<SimpleToken> minus = advance();
        requireLaterEdition(minus.span(), SimpleHabits.PREFIX_MINUS);
        Expr operand = at(NUMBER) ? number(LARGEST_NEGATED_NUMBER) : tail(minus, Place.OPERAND);
        return new Expr.Negate(operand, since(minus.span()));
    }

    /** To the lexer {@code 007} is three good numbers, so it is here that a leading zero shows. */
    private Expr number(String limit) {
        Span start = advance().span();
        while (at(NUMBER) && isAdjacent()) {
            advance();
        }
        Span span = since(start);
        String digits = reporter.source().text(span);
        if (!span.equals(start)) {
            reporter.report(SimpleHabits.leadingZero(span, digits));
        } else if (LiteralRange.exceeds(digits, limit)) {
            reporter.report(LiteralRange.tooLarge(span, "int", LARGEST_NUMBER));
        } else {
            return new Expr.IntLiteral(Long.parseLong(digits), span);
        }
        return new Expr.Missing(span);
    }

    @Override
    protected Diagnostic withAdvice(Diagnostic error) {
        return SimpleHabits.advise(error, previous(), current(), reporter.source());
    }
}
