package etude.front.ek;

import static etude.front.ek.EkToken.*;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.front.scan.Token;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The grammar of ek's statements. After an error it resumes at the next one. */
abstract class EkStatementParser extends EkExpressionParser {
    static final Set<EkToken> ANCHORS =
            EnumSet.of(SEMICOLON, LEFT_BRACE, RIGHT_BRACE, IF, ELSE, WHILE, RETURN, PRINT, DEF, EXTERN);

    private static final Set<EkToken> STARTS_STATEMENT = EnumSet.of(LEFT_BRACE, IF, WHILE, RETURN, PRINT);

    EkStatementParser(Reporter reporter, List<Token<EkToken>> tokens) {
        super(reporter, tokens);
    }

    /** Reads a {@code def} or an {@code extern} that stands inside a function, once that has been reported. */
    abstract void misplacedDeclaration();

    // blk = "{" { stmt } "}"
    final Stmt.Block block() {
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

    /** In a file that is short of a closing brace, a {@code def} inside a block shows where it is missing. */
    private boolean atEndOfBlock() {
        return atEnd() || at(RIGHT_BRACE) || (at(DEF) && count(LEFT_BRACE) > count(RIGHT_BRACE));
    }

    // stmt = blk | if | while | return | print | declaration | exp ";"
    final Stmt statement() {
        Stmt statement = switch (kind()) {
            case LEFT_BRACE -> block();
            case IF -> conditional();
            case WHILE -> whileLoop();
            case RETURN -> returning();
            case PRINT -> printing();
            case SEMICOLON, ELSE, DEF, EXTERN -> misplaced();
            default -> atDeclaration() ? declaration() : evaluation();
        };
        if (isFrozen()) {
            skipTo(ANCHORS);
            accept(SEMICOLON);
        }
        return statement;
    }

    private Stmt misplaced() {
        Token<EkToken> token = current();
        complain(EkHabits.notAStatement(token));
        if (token.kind() == DEF || token.kind() == EXTERN) {
            misplacedDeclaration();
        } else {
            advance();
        }
        return new Stmt.Missing(since(token.span()));
    }

    // if = "if" "(" exp ")" stmt [ "else" stmt ]
    private Stmt conditional() {
        Token<EkToken> keyword = advance();
        Expr condition = condition();
        Stmt then = body(keyword);
        Stmt otherwise = null;
        if (at(SEMICOLON) && kind(1) == ELSE) {
            misplaced();
        }
        if (accept(ELSE)) {
            // The arms of an `else if` chain stand side by side, however many there are.
            otherwise = at(IF) ? statement() : body(keyword);
        }
        return new Stmt.If(condition, then, otherwise, since(keyword.span()));
    }

    // while = "while" "(" exp ")" stmt
    private Stmt whileLoop() {
        Token<EkToken> keyword = advance();
        return new Stmt.While(condition(), body(keyword), since(keyword.span()));
    }

    // "(" exp ")"
    private Expr condition() {
        if (at(LEFT_PAREN)) {
            return parenthesized().inner();
        }
        Diagnostic error = expected("`(` and a condition");
        Expr condition = atExpression() ? expression() : new Expr.Missing(fail(error));
        if (!isFrozen()) {
            reporter.report(at(RIGHT_PAREN) ? error : SyntaxErrors.bareCondition(error, condition.span()));
            accept(RIGHT_PAREN);
        }
        return condition;
    }

    /**
     * The statement that an {@code if}, {@code else} or {@code while} controls. It is read even after a bad condition.
     */
    private Stmt body(Token<EkToken> keyword) {
        if (isFrozen()) {
            skipTo(ANCHORS);
            if (!STARTS_STATEMENT.contains(kind())) {
                accept(SEMICOLON);
                return new Stmt.Missing(gap());
            }
        }
        return atEndOfBlock() ? new Stmt.Missing(fail(expected("a statement"))) : nested(keyword, this::statement);
    }

    // return = "return" [ exp ] ";"
    private Stmt returning() {
        Span start = advance().span();
        Expr value = at(SEMICOLON) || at(RIGHT_BRACE) ? null : expression();
        return new Stmt.Return(value, endOfStatement(start));
    }

    // print = "print" ( exp | string ) ";"
    private Stmt printing() {
        Span start = advance().span();
        if (at(LEFT_PAREN) && kind(1) == STRING && kind(2) == RIGHT_PAREN) {
            reporter.report(EkHabits.parenthesizedString(
                    advance().span(), advance().span(), advance().span(), start));
            return new Stmt.Missing(endOfStatement(start));
        }
        if (!at(STRING)) {
            return new Stmt.Print(expression(), endOfStatement(start));
        }
        String quoted = text(advance());
        return new Stmt.PrintString(quoted.substring(1, quoted.length() - 1), endOfStatement(start));
    }

    /** A word in front of {@code $x =} is meant as a type, though ek has none of that name. */
    private boolean atDeclaration() {
        return atType() || (at(NAME) && kind(1) == DOLLAR && kind(3) == ASSIGN);
    }

    // declaration = vdecl "=" exp ";"
    private Stmt declaration() {
        Decl.Variable variable = variable();
        if (at(SEMICOLON)) {
            complain(EkHabits.missingInitializer(variable));
            return new Stmt.Declare(variable, new Expr.Missing(gap()), endOfStatement(variable.span()));
        }
        expect(ASSIGN, "and the variable's first value");
        return new Stmt.Declare(variable, expression(), endOfStatement(variable.span()));
    }

    // exp ";"
    private Stmt evaluation() {
        Span start = current().span();
        if (atForLoop()) {
            reporter.report(EkHabits.forLoop(start));
            skipTo(EnumSet.of(LEFT_BRACE, RIGHT_BRACE, IF, WHILE, RETURN, PRINT, DEF));
            return new Stmt.Missing(since(start));
        }
        return new Stmt.Evaluate(expression(), endOfStatement(start));
    }

    /** A function may be named {@code for}, but its call has no {@code ;} inside the parentheses. */
    private boolean atForLoop() {
        if (!at(NAME) || kind(1) != LEFT_PAREN || !text(current()).equals("for")) {
            return false;
        }
        int ahead = 2;
        while (!ANCHORS.contains(kind(ahead)) && kind(ahead) != RIGHT_PAREN && kind(ahead) != END) {
            ahead++;
        }
        return kind(ahead) == SEMICOLON;
    }

    /** Steps over the {@code ;} of the statement that began at {@code start}, and returns the span of it all. */
    private Span endOfStatement(Span start) {
        boolean startsAnother = atStartOfLine() && (atExpression() || atType());
        expectOrInsert(
                SEMICOLON,
                "at the end of the statement",
                startsAnother || (ANCHORS.contains(kind()) && !at(LEFT_BRACE)));
        return since(start);
    }
}
