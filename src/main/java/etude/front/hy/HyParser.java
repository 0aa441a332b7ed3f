package etude.front.hy;

import static etude.front.hy.HyToken.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of hy, by recursive descent: one method for each rule. {@link HyRecovery} handles the errors. */
final class HyParser extends Parser<HyToken, HyRecovery> {
    private static final OperatorTable<HyToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final String LARGEST_NUMBER = "9223372036854775807";
    private static final String LARGEST_NEGATED_NUMBER = "9223372036854775808";

    private final List<Decl.Function> functions = new ArrayList<>();

    HyParser(TokenStream<HyToken> tokens) {
        super(tokens, new HyRecovery(tokens));
    }

    // program = sequence, with functions before, between and after its items
    Decl.Program program() {
        Span file = new Span(0, reporter.source().text().length());
        Sequence sequence = sequence(true);
        return new Decl.Program(functions, new Expr.Block(sequence.items(), sequence.semicolon(), file), file);
    }

    private record Sequence(List<Expr> items, @Nullable Span semicolon) {}

    // sequence = [ item { ";" item } [ ";" ] ]
    private Sequence sequence(boolean isTopLevel) {
        List<Expr> items = new ArrayList<>();
        Span semicolon = null;
        while (isTopLevel ? !atEnd() : !atEndOfBlock()) {
            switch (kind()) {
                case FUN -> definition(isTopLevel);
                case RIGHT_BRACE -> recovery.unmatchedBrace();
                default -> {
                    items.add(item());
                    semicolon = separator(isTopLevel);
                }
            }
            recovery.synchronizeOnItem(this);
        }
        return new Sequence(items, semicolon);
    }

    private boolean atEndOfBlock() {
        return at(RIGHT_BRACE) || atEnd() || recovery.atMissingClosingBrace();
    }

    /** The {@code ;} after an item, which may be left out after a brace and at the end of the sequence. */
    private @Nullable Span separator(boolean isTopLevel) {
        if (at(SEMICOLON)) {
            return advance().span();
        }
        boolean isOptional = atEnd() || at(RIGHT_BRACE) || previous().kind() == RIGHT_BRACE;
        return isOptional ? null : recovery.missingSemicolon(isTopLevel);
    }

    // definition = function [ ";" ], at the top level only
    private void definition(boolean isTopLevel) {
        if (isTopLevel) {
            functions.add(function());
        } else {
            recovery.localFunction(this);
        }
        accept(SEMICOLON);
    }

    // function = "fun" ID "(" [ parameter { "," parameter } ] ")" [ ":" type ] block
    Decl.Function function() {
        Span start = expect(FUN).span();
        Identifier name = declaredName("a function");
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Parameter> parameters = parameters(this::parameter, COMMA, RIGHT_PAREN);
        TypeExpr result = accept(COLON) ? type() : recovery.resultWithoutColon(this);
        Expr.Block body = recovery.findBody() ? block() : new Expr.Block(List.of(), null, gap());
        return new Decl.Function(name, parameters, result, body, since(start));
    }

    // parameter = ID ":" type
    private Decl.Parameter parameter() {
        Identifier name = declaredName("a parameter");
        expect(COLON, "and the parameter's type");
        return new Decl.Parameter(name, type(), since(name.span()));
    }

    // type = ID { "*" } | "(" type ")" "*" { "*" } | "(" [ type { "," type } ] ")" "=>" type
    TypeExpr type() {
        Span start = current().span();
        if (at(NAME)) {
            return pointersTo(new TypeExpr.TypeName(identifier(advance()), start), start);
        }
        if (!accept(LEFT_PAREN)) {
            return new TypeExpr.Missing(recovery.expected("a type"));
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

    // block = "{" sequence "}"
    Expr.Block block() {
        Token<HyToken> opener = open(LEFT_BRACE, RIGHT_BRACE, "and the function's body");
        Sequence sequence = nested(opener, () -> sequence(false));
        close(RIGHT_BRACE, opener);
        return new Expr.Block(sequence.items(), sequence.semicolon(), since(opener.span()));
    }

    // item = variable | expr
    private Expr item() {
        Expr item = at(VAR) ? variable() : expression();
        recovery.noteIntendedDeclaration(item);
        return item;
    }

    // variable = "var" ID [ ":" type ] "=" expr
    private Expr variable() {
        Span start = expect(VAR).span();
        Identifier name = declaredName("a variable");
        TypeExpr type = accept(COLON) ? type() : null;
        expect(ASSIGN, "and the variable's first value");
        return new Expr.Var(name, type, expression(), since(start));
    }

    // expr     = or [ "=" expr ]
    // or       = and { "or" and }
    // and      = equality { "and" equality }
    // equality = order { ( "==" | "!=" ) order }
    // order    = sum { ( "<" | "<=" | ">" | ">=" ) sum }
    // sum      = product { ( "+" | "-" ) product }
    // product  = unary { ( "*" | "/" | "%" ) unary }
    private Expr expression() {
        Expr left = binary(OPERATORS, 1, this::unary, HyParser::operation);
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

    // primary = INT | "true" | "false" | nameOrCall | parenthesized | block | if | while
    //         | return | "break" | "continue" | new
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
            default -> missing("an expression");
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

    // nameOrCall = ID [ "(" [ expr { "," expr } ] ")" ]
    private Expr nameOrCall() {
        Identifier name = identifier(advance());
        if (!accept(LEFT_PAREN)) {
            return new Expr.Name(name, name.span());
        }
        return new Expr.Call(name, list(this::expression, COMMA, RIGHT_PAREN), since(name.span()));
    }

    // parenthesized = "(" expr ")"
    private Expr.Parenthesized parenthesized() {
        Token<HyToken> opener = advance();
        Expr inner = nested(opener, this::expression);
        close(RIGHT_PAREN, opener);
        return new Expr.Parenthesized(inner, since(opener.span()));
    }

    // if = "if" expr "then" expr [ "else" expr ]
    private Expr conditional() {
        Token<HyToken> keyword = expect(IF);
        Expr condition = nested(keyword, this::expression);
        expect(THEN, "after the condition");
        Expr then = nested(keyword, this::expression);
        recovery.skipSemicolonBeforeElse();
        Expr otherwise = null;
        if (accept(ELSE)) {
            // The arms of an `else if` chain stand side by side, however many there are.
            otherwise = at(IF) ? expression() : nested(keyword, this::expression);
        }
        return new Expr.If(condition, then, otherwise, since(keyword.span()));
    }

    // while = "while" expr "do" expr
    private Expr whileLoop() {
        Token<HyToken> keyword = expect(WHILE);
        Expr condition = nested(keyword, this::expression);
        expect(DO, "after the condition");
        return new Expr.While(condition, nested(keyword, this::expression), since(keyword.span()));
    }

    // return = "return" [ expr ]
    private Expr returning() {
        Token<HyToken> keyword = expect(RETURN);
        Expr value = kind().startsExpression() ? nested(keyword, this::expression) : null;
        return new Expr.Return(value, since(keyword.span()));
    }

    // new = "new" type "(" expr ")"
    private Expr allocation() {
        Span start = expect(NEW).span();
        TypeExpr type = type();
        Expr value = at(LEFT_PAREN) ? parenthesized().inner() : missing("`(` and the value of the new cell");
        return new Expr.New(type, value, since(start));
    }

    // An error production: primary = variable
    private Expr misplacedVariable() {
        recovery.misplacedVariable();
        return nested(current(), this::variable);
    }

    private Expr missing(String what) {
        return new Expr.Missing(recovery.expected(what));
    }
}
