package etude.front.ek;

import static etude.front.ek.EkToken.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The grammar of ek, by recursive descent: one method for each rule. {@link EkRecovery} handles the errors. */
final class EkParser extends Parser<EkToken, EkRecovery> {
    private static final OperatorTable<EkToken, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final String LARGEST_NUMBER = "2147483647";
    private static final String LARGEST_NEGATED_NUMBER = "2147483648";

    private final List<Decl.Extern> externs = new ArrayList<>();
    private final List<Decl.Function> functions = new ArrayList<>();

    EkParser(TokenStream<EkToken> tokens) {
        super(tokens, new EkRecovery(tokens));
    }

    // prog = { extern } func { func }
    Decl.Program program() {
        while (!atEnd()) {
            if (at(EXTERN) || recovery.atExternWithoutKeyword()) {
                recovery.refuseExternAfter(functions);
                externs.add(extern());
            } else if (at(DEF) || recovery.atHeadingWithoutKeyword()) {
                functions.add(function());
            } else {
                recovery.notADeclaration(this);
            }
            recovery.synchronizeOnDeclaration();
        }
        return new Decl.Program(externs, functions, wholeProgram());
    }

    // extern = "extern" type ident "(" [ type { "," type } ] ")" ";"
    private Decl.Extern extern() {
        Span start = expect(EXTERN).span();
        Decl.Type result = type();
        Identifier name = declaredName("a function");
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Type> parameters = list(this::externParameter, COMMA, RIGHT_PAREN);
        if (!accept(SEMICOLON)) {
            recovery.missingEndOfExtern();
        }
        return new Decl.Extern(result, name, parameters, since(start));
    }

    private Decl.Type externParameter() {
        Decl.Type type = type();
        recovery.skipNameOfExternParameter();
        return type;
    }

    // func = "def" type ident "(" [ vdecl { "," vdecl } ] ")" blk
    private Decl.Function function() {
        Span start = expect(DEF).span();
        Decl.Type result = type();
        Identifier name = declaredName("a function");
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Variable> parameters = parameters(this::variable, COMMA, RIGHT_PAREN);
        Stmt.Block body = recovery.findBody() ? block() : new Stmt.Block(List.of(), gap());
        return new Decl.Function(result, name, parameters, body, since(start));
    }

    // vdecl = type var
    private Decl.Variable variable() {
        Decl.Type type = type();
        Identifier name = variableName();
        recovery.noteVariable(name);
        return new Decl.Variable(type, name, since(type.span()));
    }

    // var = "$" word
    private Identifier variableName() {
        expect(DOLLAR, "and the name of a variable");
        return declaredName("a variable");
    }

    // type = "int" | "cint" | "float" | "sfloat" | "bool" | "void" | reference
    private Decl.Type type() {
        return switch (kind()) {
            case INT, CINT, FLOAT, SFLOAT, BOOL, VOID ->
                new Decl.Type(EkType.Basic.valueOf(kind().name()), advance().span());
            case NOALIAS, REF -> reference();
            default -> recovery.missingType();
        };
    }

    // reference = [ "noalias" ] "ref" type
    private Decl.Type reference() {
        Span start = current().span();
        boolean isNoalias = accept(NOALIAS);
        expect(REF, "after `noalias`");
        EkType target = nested(previous(), this::type).type();
        return new Decl.Type(new EkType.Reference(isNoalias, target), since(start));
    }

    // blk = "{" { stmt } "}"
    private Stmt.Block block() {
        Token<EkToken> opener = open(LEFT_BRACE, RIGHT_BRACE, "and the function's body");
        List<Stmt> statements = nested(opener, this::statements);
        close(RIGHT_BRACE, opener);
        return new Stmt.Block(statements, since(opener.span()));
    }

    // { stmt }
    private List<Stmt> statements() {
        List<Stmt> statements = new ArrayList<>();
        while (!atEndOfBlock()) {
            statements.add(statement());
        }
        return statements;
    }

    private boolean atEndOfBlock() {
        return at(RIGHT_BRACE) || atEnd() || recovery.atMissingClosingBrace();
    }

    // stmt = blk | if | while | return | print | declaration | evaluation
    Stmt statement() {
        Stmt statement = switch (kind()) {
            case LEFT_BRACE -> block();
            case IF -> conditional();
            case WHILE -> whileLoop();
            case RETURN -> returning();
            case PRINT -> printing();
            case DEF, EXTERN -> misplacedDeclaration();
            case SEMICOLON, ELSE -> recovery.skipMisplacedToken();
            default -> kind().isType() || recovery.atUnknownType() ? declaration() : evaluation();
        };
        recovery.synchronizeOnStatement();
        return statement;
    }

    // if = "if" condition stmt [ "else" stmt ]
    private Stmt conditional() {
        Token<EkToken> keyword = expect(IF);
        Expr condition = condition();
        Stmt then = body(keyword);
        recovery.skipSemicolonBeforeElse();
        Stmt otherwise = null;
        if (accept(ELSE)) {
            // The arms of an `else if` chain stand side by side, however many there are.
            otherwise = at(IF) ? statement() : body(keyword);
        }
        return new Stmt.If(condition, then, otherwise, since(keyword.span()));
    }

    // while = "while" condition stmt
    private Stmt whileLoop() {
        Token<EkToken> keyword = expect(WHILE);
        return new Stmt.While(condition(), body(keyword), since(keyword.span()));
    }

    // condition = "(" exp ")"
    private Expr condition() {
        return at(LEFT_PAREN) ? parenthesized().inner() : recovery.conditionWithoutParentheses(this);
    }

    /** The statement that an {@code if}, {@code else} or {@code while} controls. */
    private Stmt body(Token<EkToken> keyword) {
        if (!recovery.findControlledStatement()) {
            return new Stmt.Missing(gap());
        }
        return atEndOfBlock() ? new Stmt.Missing(recovery.expected("a statement")) : nested(keyword, this::statement);
    }

    // return = "return" [ exp ] ";"
    private Stmt returning() {
        Span start = expect(RETURN).span();
        Expr value = at(SEMICOLON) || at(RIGHT_BRACE) ? null : expression();
        return new Stmt.Return(value, endOfStatement(start));
    }

    // print = "print" ( exp | string ) ";"
    private Stmt printing() {
        Span start = expect(PRINT).span();
        if (recovery.skipParenthesizedString(start)) {
            return new Stmt.Missing(endOfStatement(start));
        }
        if (!at(STRING)) {
            return new Stmt.Print(expression(), endOfStatement(start));
        }
        String quoted = text(advance());
        return new Stmt.PrintString(quoted.substring(1, quoted.length() - 1), endOfStatement(start));
    }

    // declaration = vdecl initializer ";"
    private Stmt declaration() {
        Decl.Variable variable = variable();
        Expr value = at(SEMICOLON) ? recovery.missingInitializer(variable) : initializer();
        return new Stmt.Declare(variable, value, endOfStatement(variable.span()));
    }

    // initializer = "=" exp
    private Expr initializer() {
        expect(ASSIGN, "and the variable's first value");
        return expression();
    }

    // evaluation = exp ";"
    private Stmt evaluation() {
        Span start = current().span();
        return recovery.atForLoop() ? recovery.skipForLoop() : new Stmt.Evaluate(expression(), endOfStatement(start));
    }

    /** Consumes the {@code ;} of the statement that began at {@code start}, and returns the span of it all. */
    private Span endOfStatement(Span start) {
        expect(SEMICOLON, "at the end of the statement");
        return since(start);
    }

    // exp      = and { "||" and }
    // and      = equality { "&&" equality }
    // equality = order { "==" order }
    // order    = sum { ( "<" | ">" ) sum }
    // sum      = product { ( "+" | "-" ) product }
    // product  = unary { ( "*" | "/" ) unary }
    Expr expression() {
        return binary(OPERATORS, 1, this::unary, this::operation);
    }

    private Expr operation(Expr left, Operator operator, Span symbol, Expr right) {
        Expr.Binary binary =
                new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
        recovery.explainForeignOperator(binary);
        return binary;
    }

    // unary = "-" unary | "!" unary | cast | primary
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

    // cast = "[" type "]" unary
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
            case NAME -> kind(1) == LEFT_PAREN ? call() : recovery.bareWord(this);
            default -> new Expr.Missing(recovery.expected("an expression"));
        };
    }

    // "(" exp ")"
    private Expr.Parenthesized parenthesized() {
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

    // var [ "=" exp ], so an assignment starts wherever an operand may, and takes all that follows
    Expr variableOrAssignment() {
        Span start = current().span();
        Identifier name = variableName();
        return accept(ASSIGN) ? new Expr.Assign(name, expression(), since(start)) : new Expr.Name(name, since(start));
    }

    // call = ident "(" [ exp { "," exp } ] ")"
    private Expr call() {
        Identifier name = identifier(advance());
        expect(LEFT_PAREN);
        return new Expr.Call(name, list(this::expression, COMMA, RIGHT_PAREN), since(name.span()));
    }

    // An error production: stmt = func | extern
    private Stmt misplacedDeclaration() {
        Span start = current().span();
        recovery.notAStatement();
        if (at(DEF)) {
            reporter.suppressUndefinedNames(
                    nested(current(), this::function).name().span());
        } else {
            externs.add(extern());
        }
        return new Stmt.Missing(since(start));
    }
}
