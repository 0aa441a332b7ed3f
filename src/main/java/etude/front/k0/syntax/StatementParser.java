package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.ARROW;
import static etude.front.k0.syntax.K0Token.ASSIGN;
import static etude.front.k0.syntax.K0Token.COLON;
import static etude.front.k0.syntax.K0Token.COMMA;
import static etude.front.k0.syntax.K0Token.CONST;
import static etude.front.k0.syntax.K0Token.ELSE;
import static etude.front.k0.syntax.K0Token.FUN;
import static etude.front.k0.syntax.K0Token.IF;
import static etude.front.k0.syntax.K0Token.IN;
import static etude.front.k0.syntax.K0Token.LEFT_BRACE;
import static etude.front.k0.syntax.K0Token.LEFT_PAREN;
import static etude.front.k0.syntax.K0Token.MINUS_ASSIGN;
import static etude.front.k0.syntax.K0Token.NAME;
import static etude.front.k0.syntax.K0Token.PLUS_ASSIGN;
import static etude.front.k0.syntax.K0Token.RIGHT_BRACE;
import static etude.front.k0.syntax.K0Token.RIGHT_PAREN;
import static etude.front.k0.syntax.K0Token.SEMICOLON;
import static etude.front.k0.syntax.K0Token.VAL;
import static etude.front.k0.syntax.K0Token.VAR;
import static etude.front.k0.syntax.K0Token.WHILE;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of k0's statements, and of {@code if} and {@code when}, which hold statements. */
abstract class StatementParser extends ExpressionParser {
    StatementParser(Reporter reporter, List<Token<K0Token>> tokens) {
        super(reporter, tokens);
    }

    abstract Decl.Function function();

    // block = "{" { stmt END | ";" } "}"
    final Expr.Block block() {
        Span start = at(LEFT_BRACE) ? current().span() : gap();
        return new Expr.Block(enclosed(LEFT_BRACE, RIGHT_BRACE, "and the body", this::statements), since(start));
    }

    // { stmt END | ";" }
    private List<Stmt> statements() {
        List<Stmt> statements = new ArrayList<>();
        untilClosingBrace(() -> {
            if (at(FUN)) {
                refuse(NotInK0.localFunction(current().span()));
                reporter.excuseWords(nested(current(), this::function).name().span());
            } else if (!accept(SEMICOLON)) {
                statements.add(statement());
                endOfStatement();
            }
        });
        return statements;
    }

    /** A block where Kotlin would also take a single statement. */
    private Expr.Block body() {
        if (at(LEFT_BRACE) || isFrozen() || isNearInvalidText() || atLeftOutBrace()) {
            return block();
        }
        Span first = current().span();
        Span gap = gap();
        if (!atExpression() && !atStatementKeyword()) {
            return new Expr.Block(List.of(), fail(NotInK0.bodyWithoutBraces(first)));
        }
        Expr.Block body = singleStatement();
        reporter.report(NotInK0.bodyWithoutBraces(first, gap, body.span()));
        return body;
    }

    private Expr.Block singleStatement() {
        Stmt statement = nested(previous(), this::statement);
        return new Expr.Block(List.of(statement), statement.span());
    }

    // stmt = decl | assignment | jump | while | do | for | expr
    private Stmt statement() {
        if (at(CONST)) {
            refuse(NotInK0.localConstant(current().span()));
            advance();
        }
        return switch (kind()) {
            case VAL, VAR -> declaration();
            case RETURN, BREAK, CONTINUE -> jump();
            case WHILE -> whileLoop();
            case DO -> doLoop();
            case FOR -> forLoop();
            // No operator may follow these two when they start a statement.
            case IF -> conditional();
            case WHEN -> when();
            default -> assignmentOrExpression();
        };
    }

    // assignment = postfix ( "=" | "+=" | "-=" ) expr
    private Stmt assignmentOrExpression() {
        Expr target = expression();
        if (!target.isPostfix() || !(onLine(ASSIGN) || onLine(PLUS_ASSIGN) || onLine(MINUS_ASSIGN))) {
            return target;
        }
        Operator operator = at(ASSIGN) ? null : at(PLUS_ASSIGN) ? Operator.ADD : Operator.SUBTRACT;
        return new Stmt.Assign(target, operator, advance().span(), expression(), since(target.span()));
    }

    // decl = ( [ "const" ] "val" | "var" ) item { "," item }
    final Stmt.Declaration declaration() {
        Token<K0Token> keyword = advance();
        if (keyword.kind() == CONST) {
            expectOrInsert(VAL, "after `const`", at(NAME));
        }
        List<Stmt.Item> items = new ArrayList<>();
        do {
            items.add(item());
        } while (accept(COMMA));
        return new Stmt.Declaration(keyword.kind(), keyword.span(), items, since(keyword.span()));
    }

    // item = name [ ":" type ] [ "=" expr ] | name ":" "Array" "<" type ">" "(" expr ")" "{" expr "}"
    private Stmt.Item item() {
        Identifier name = declaredName("a variable");
        TypeExpr type = accept(COLON) ? type() : null;
        Expr initializer = null;
        if (type instanceof TypeExpr.ArrayOf && onLine(LEFT_PAREN)) {
            initializer = sizeAndElement(null, current().span());
        } else if (accept(ASSIGN)) {
            initializer = expression();
        }
        return new Stmt.Item(name, type, initializer, since(name.span()));
    }

    // while = "while" "(" expr ")" block
    private Stmt whileLoop() {
        Span start = advance().span();
        return new Stmt.While(heading(this::condition), body(), since(start));
    }

    // do = "do" block "while" "(" expr ")"
    private Stmt doLoop() {
        Span start = advance().span();
        Expr.Block body = body();
        expect(WHILE, "after the body of `do`");
        return new Stmt.DoWhile(body, condition(), since(start));
    }

    // "(" expr ")"
    private Expr condition() {
        if (at(LEFT_PAREN) || !atExpression() || isNearInvalidText()) {
            return parenthesized("around the condition");
        }
        Diagnostic error = expected("`(` around the condition");
        Expr condition = expression();
        reporter.report(at(LEFT_BRACE) ? SyntaxErrors.bareCondition(error, condition.span()) : error);
        accept(RIGHT_PAREN);
        return condition;
    }

    private record ForHeading(Identifier variable, @Nullable TypeExpr type, Expr.Range range) {}

    // for = "for" "(" name [ ":" type ] "in" range ")" block
    private Stmt forLoop() {
        Span start = advance().span();
        ForHeading heading = heading(() -> enclosed(LEFT_PAREN, RIGHT_PAREN, "after `for`", this::forHeading));
        return new Stmt.For(heading.variable(), heading.type(), heading.range(), body(), since(start));
    }

    // name [ ":" type ] "in" range
    private ForHeading forHeading() {
        if (at(VAR) || at(VAL) || (at(NAME) && (kind(1) == NAME || kind(1) == ASSIGN))) {
            fail(K0Habits.countingLoop(current().span()));
        }
        Identifier variable = declaredName("the loop's variable");
        TypeExpr type = accept(COLON) ? type() : null;
        expect(IN, "and a range");
        return new ForHeading(variable, type, range());
    }

    // if = "if" "(" expr ")" block [ "else" ( block | if ) ]
    @Override
    final Expr conditional() {
        Span start = current().span();
        List<Expr.Branch> branches = new ArrayList<>();
        boolean hasElse;
        do {
            Span keyword = advance().span();
            branches.add(new Expr.Branch(List.of(heading(this::condition)), body(), since(keyword)));
            // `else ->` is the last branch of a `when` around this `if`.
            hasElse = kind(1) != ARROW && accept(ELSE);
        } while (hasElse && at(IF));
        return new Expr.If(branches, hasElse ? body() : null, since(start));
    }

    // when = "when" [ "(" expr ")" ] "{" { branch END } [ "else" "->" ( block | stmt ) END ] "}"
    @Override
    final Expr when() {
        Span start = advance().span();
        Expr subject = at(LEFT_PAREN) ? heading(() -> parenthesized("")) : null;
        List<Expr.Branch> branches =
                enclosed(LEFT_BRACE, RIGHT_BRACE, "and the branches", () -> branches(subject != null));
        int last = branches.size() - 1;
        Expr.Block otherwise = last >= 0 && branches.get(last).tests().isEmpty()
                ? branches.remove(last).body()
                : null;
        return new Expr.When(subject, branches, otherwise, since(start));
    }

    /** The branch for {@code else} comes back as one without tests. */
    private List<Expr.Branch> branches(boolean hasSubject) {
        List<Expr.Branch> branches = new ArrayList<>();
        untilClosingBrace(() -> {
            Expr.Branch before = branches.isEmpty() ? null : branches.get(branches.size() - 1);
            if (before != null && before.tests().isEmpty()) {
                complain(K0Habits.branchAfterElse(current().span(), before.span()));
            }
            branches.add(branch(hasSubject));
            endOfStatement();
        });
        return branches;
    }

    // branch = test { "," test } "->" ( block | stmt )
    private Expr.Branch branch(boolean hasSubject) {
        Span start = current().span();
        List<Expr> tests = new ArrayList<>();
        if (!accept(ELSE)) {
            do {
                tests.add(withBreaks(false, () -> test(hasSubject)));
            } while (hasSubject && accept(COMMA));
        }
        if (at(COMMA) && !tests.isEmpty()) {
            fail(expected("`->`").help("in a `when` without a subject, join conditions with `||`"));
        }
        expect(ARROW, "and what the branch does");
        return new Expr.Branch(tests, at(LEFT_BRACE) ? block() : singleStatement(), since(start));
    }

    // test = expr | "in" range
    private Expr test(boolean hasSubject) {
        return hasSubject && accept(IN) ? range() : expression();
    }
}
