package etude.front.simple;

import static etude.front.simple.SimpleToken.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Highlight;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The grammar of simple, by recursive descent: one method for each rule. It reads more than the grammar allows, so that
 * {@link SimpleRecovery} can report it well: the constructs of both editions, and operators without their parentheses.
 */
final class SimpleParser extends Parser<SimpleToken, SimpleRecovery> {
    private static final OperatorTable<SimpleToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final String LARGEST_NUMBER = "2147483647";
    private static final String LARGEST_NEGATED_NUMBER = "2147483648";

    /** Where an expression stands. */
    private enum Place {
        /** Directly in a block, where a lone {@code =} most likely means {@code :=}. */
        ITEM,
        /** Within the parentheses of an operation, and only there may an operator follow. */
        OPERAND,
        ELSEWHERE
    }

    SimpleParser(TokenStream<SimpleToken> tokens, Edition edition) {
        super(tokens, new SimpleRecovery(tokens, edition));
    }

    // program = function { function }
    Decl.Program program() {
        List<Decl.Function> functions = new ArrayList<>();
        while (kind().isType() || recovery.findFunction()) {
            functions.add(function());
        }
        return new Decl.Program(functions, wholeProgram());
    }

    // function = type IDENT "(" [ variable { "," variable } ] ")" body
    private Decl.Function function() {
        Decl.Type result = type();
        Identifier name = declaredName("a function");
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Variable> parameters = parameters(() -> variable("a parameter"), COMMA, RIGHT_PAREN);
        Expr.Block body = recovery.findBody() ? body() : recovery.missingBody();
        return new Decl.Function(result, name, parameters, body, since(result.span()));
    }

    // variable = type IDENT
    private Decl.Variable variable(String role) {
        Decl.Type type = type();
        return new Decl.Variable(type, declaredName(role), since(type.span()));
    }

    // type = "int" | "bool" | "unit"
    private Decl.Type type() {
        return kind().isType()
                ? new Decl.Type(SimpleType.valueOf(kind().name()), advance().span())
                : recovery.missingType();
    }

    // body = "{" { local ";" } item { ";" item } "}", with locals only in the later edition
    private Expr.Block body() {
        Token<SimpleToken> opener = open(LEFT_BRACE, RIGHT_BRACE, "and the function's body");
        List<Expr> items = new ArrayList<>();
        boolean goesOn = true;
        while (goesOn && recovery.atLocal()) {
            items.add(local());
            goesOn = separator();
        }
        if (goesOn) {
            items.add(item());
            remainingItems(items);
        } else {
            recovery.missingResult();
        }
        return closedBlock(opener, items);
    }

    // local = variable ":=" exp
    private Expr.Local local() {
        Decl.Variable variable = variable("a variable");
        recovery.requireLaterEdition(variable.span(), SimpleHabits.LOCALS);
        Expr initializer = accept(ASSIGN) || recovery.acceptEqualsSignAsAssignment()
                ? tail(previous(), Place.ELSEWHERE)
                : missing("`:=` and the variable's first value");
        return new Expr.Local(variable, initializer, since(variable.span()));
    }

    // block = "{" item { ";" item } "}"
    Expr.Block block() {
        if (!at(LEFT_BRACE) && !recovery.atMissingOpeningBrace()) {
            return recovery.blockWithoutBraces(this);
        }
        // The arms of an `else { if` chain stand side by side, however many there are.
        boolean isNextArm = previous().kind() == ELSE && kind(1) == IF;
        Token<SimpleToken> opener = open(LEFT_BRACE, RIGHT_BRACE, "and a block");
        List<Expr> items = new ArrayList<>();
        items.add(isNextArm ? item() : nested(opener, this::item));
        if (!at(RIGHT_BRACE)) {
            nested(opener, () -> remainingItems(items));
        }
        return closedBlock(opener, items);
    }

    // { ";" item }
    private List<Expr> remainingItems(List<Expr> items) {
        while (separator()) {
            items.add(item());
        }
        return items;
    }

    /** Consumes the {@code ;} behind an item, and tells whether another item follows. */
    private boolean separator() {
        if (!atEndOfBlock()) {
            expect(SEMICOLON, "or `}`");
            recovery.refuseTrailingSemicolon();
        }
        recovery.synchronizeOnItem(this);
        return !atEndOfBlock();
    }

    private boolean atEndOfBlock() {
        return at(RIGHT_BRACE) || atEnd() || recovery.atMissingClosingBrace();
    }

    private Expr.Block closedBlock(Token<SimpleToken> opener, List<Expr> items) {
        close(RIGHT_BRACE, opener);
        return new Expr.Block(items, since(opener.span()));
    }

    // item = exp
    private Expr item() {
        return recovery.atLocal() ? recovery.misplacedLocal(local()) : expression(Place.ITEM);
    }

    private Expr expression(Place place) {
        if (place == Place.OPERAND) {
            return primary(place);
        }
        List<Expr.Binary> bare = new ArrayList<>();
        Expr expr = operations(place, bare);
        recovery.requireParentheses(bare);
        return expr;
    }

    /** The expression that ends a construct, such as the value of an assignment. It ends where that does. */
    private Expr tail(Token<SimpleToken> opener, Place place) {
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

    // exp = IDENT | IDENT ":=" exp | call | INTEGER | "skip" | operation | block | conditional | while | repeat
    // and in the later edition: "true" | "false" | "-" exp | "~" exp | "print" exp | "space" | "newline"
    private Expr primary(Place place) {
        Span start = current().span();
        return switch (kind()) {
            case NAME -> afterName(advance(), place);
            case NUMBER -> number(LARGEST_NUMBER);
            case SKIP -> new Expr.Skip(advance().span());
            case LEFT_PAREN -> operation();
            case LEFT_BRACE -> block();
            case IF -> conditional();
            case WHILE -> whileLoop();
            case REPEAT -> repeatLoop(place);
            case TRUE, FALSE -> new Expr.BoolLiteral(advance().kind() == TRUE, start);
            case MINUS -> negation();
            case TILDE -> new Expr.Not(tail(advance(), Place.OPERAND), since(start));
            case PRINT -> new Expr.Print(tail(advance(), place), since(start));
            case SPACE -> new Expr.Space(advance().span());
            case NEWLINE -> new Expr.Newline(advance().span());
            default -> missing("an expression");
        };
    }

    // IDENT | IDENT ":=" exp | call
    private Expr afterName(Token<SimpleToken> word, Place place) {
        Identifier name = identifier(word);
        if (accept(ASSIGN) || (place == Place.ITEM && recovery.acceptEqualsSignAsAssignment())) {
            return new Expr.Assign(name, tail(previous(), place), since(name.span()));
        }
        if (at(LEFT_PAREN)) {
            return call(name);
        }
        if (recovery.isForeignStatement(name, place == Place.OPERAND)) {
            return recovery.foreignStatement(name, tail(word, place));
        }
        return new Expr.Name(name, name.span());
    }

    // call = IDENT "(" [ exp { "," exp } ] ")"
    private Expr call(Identifier name) {
        Span opener = expect(LEFT_PAREN).span();
        List<Expr.Binary> bare = new ArrayList<>();
        List<Expr> arguments = list(() -> operations(Place.ELSEWHERE, bare), COMMA, RIGHT_PAREN);
        return recovery.checkCall(new Expr.Call(name, arguments, since(opener), since(name.span())), bare);
    }

    private Expr number(String limit) {
        Token<SimpleToken> literal = advance();
        if (recovery.skipDigitsAfterLeadingZero(literal)) {
            return new Expr.Missing(since(literal.span()));
        }
        if (LiteralRange.exceeds(text(literal), limit)) {
            reporter.report(LiteralRange.tooLarge(literal.span(), "int", LARGEST_NUMBER));
            return new Expr.Missing(literal.span());
        }
        return new Expr.IntLiteral(Long.parseLong(text(literal)), literal.span());
    }

    // operation = "(" exp binop exp ")"
    private Expr operation() {
        Token<SimpleToken> opener = expect(LEFT_PAREN);
        List<Expr.Binary> bare = new ArrayList<>();
        Expr inner = nested(opener, () -> operations(Place.OPERAND, bare));
        close(RIGHT_PAREN, opener);
        Span whole = since(opener.span());
        if (bare.isEmpty()) {
            recovery.needlessParentheses(whole);
            return inner;
        }
        Expr.Binary outermost = bare.remove(bare.size() - 1);
        recovery.requireParentheses(bare);
        return new Expr.Binary(
                outermost.left(), outermost.operator(), outermost.operatorSpan(), outermost.right(), whole);
    }

    // conditional = "if" exp "then" block "else" block
    private Expr conditional() {
        Token<SimpleToken> keyword = expect(IF);
        Expr condition = tail(keyword, Place.ELSEWHERE);
        expect(THEN, "after the condition");
        Expr.Block then = block();
        recovery.skipSemicolonBeforeElse();
        Expr.Block otherwise = accept(ELSE) ? block() : recovery.missingElse(keyword, then);
        return new Expr.If(condition, then, otherwise, since(keyword.span()));
    }

    // while = "while" exp "do" block
    private Expr whileLoop() {
        Token<SimpleToken> keyword = expect(WHILE);
        Expr condition = tail(keyword, Place.ELSEWHERE);
        expect(DO, "after the condition");
        return new Expr.While(condition, block(), since(keyword.span()));
    }

    // repeat = "repeat" block "until" exp
    private Expr repeatLoop(Place place) {
        Token<SimpleToken> keyword = expect(REPEAT);
        Expr.Block body = block();
        expect(UNTIL, "and the condition that ends the loop");
        return new Expr.Repeat(body, tail(keyword, place), since(keyword.span()));
    }

    // "-" exp
    private Expr negation() {
        Token<SimpleToken> minus = expect(MINUS);
        recovery.requireLaterEdition(minus.span(), SimpleHabits.PREFIX_MINUS);
        Expr operand = at(NUMBER) ? number(LARGEST_NEGATED_NUMBER) : tail(minus, Place.OPERAND);
        return new Expr.Negate(operand, since(minus.span()));
    }

    // An error production: block = exp
    Expr expressionAsBlock() {
        return at(IF) && previous().kind() == ELSE ? expression(Place.ELSEWHERE) : tail(previous(), Place.ELSEWHERE);
    }

    private Expr missing(String what) {
        return new Expr.Missing(recovery.expected(what));
    }
}
