package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.ASSIGN;
import static etude.front.k0.syntax.K0Token.COLON;
import static etude.front.k0.syntax.K0Token.COMMA;
import static etude.front.k0.syntax.K0Token.DOT;
import static etude.front.k0.syntax.K0Token.IMPORT;
import static etude.front.k0.syntax.K0Token.LEFT_BRACE;
import static etude.front.k0.syntax.K0Token.NAME;
import static etude.front.k0.syntax.K0Token.RIGHT_PAREN;
import static etude.front.k0.syntax.K0Token.STAR;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of k0's files and functions. */
public final class K0Parser extends StatementParser {
    private final List<Decl.Import> imports = new ArrayList<>();
    private final List<Stmt.Declaration> globals = new ArrayList<>();
    private final List<Decl.Function> functions = new ArrayList<>();

    public K0Parser(Reporter reporter, List<Token<K0Token>> tokens) {
        super(reporter, tokens);
    }

    // file = { import END } { function | decl END | ";" }
    public Decl.Program program() {
        while (at(IMPORT)) {
            recovering(this::importLine);
        }
        while (!atEnd()) {
            recovering(this::topLevel);
        }
        return new Decl.Program(imports, globals, functions, wholeProgram());
    }

    // import = "import" name { "." name } [ ".*" ]
    private void importLine() {
        Span start = advance().span();
        String name = qualifiedName();
        if (accept(DOT)) {
            expect(STAR, "or a name");
            name += ".*";
        }
        imports.add(new Decl.Import(name, since(start)));
        endOfStatement();
    }

    // function | decl END | ";"
    private void topLevel() {
        switch (kind()) {
            case FUN -> functions.add(function());
            case CONST, VAL, VAR -> {
                globals.add(declaration());
                endOfStatement();
            }
            case SEMICOLON -> advance();
            case RIGHT_BRACE -> fail(SyntaxErrors.unmatchedBrace(current().span()));
            default -> fail(K0Habits.atTopLevel(expected("`fun`, `val` or `var`"), text(current())));
        }
    }

    private record Heading(
            Identifier name,
            List<Decl.Parameter> parameters,
            @Nullable TypeExpr result) {}

    // function = "fun" name parameters [ ":" [ "static" ] type ] block
    @Override
    Decl.Function function() {
        Span start = advance().span();
        Heading heading = heading(this::functionHeading);
        Expr.Block body = at(ASSIGN) ? expressionBody(heading) : block();
        return new Decl.Function(heading.name(), heading.parameters(), heading.result(), body, since(start));
    }

    // name parameters [ ":" [ "static" ] type ]
    private Heading functionHeading() {
        Identifier name = declaredName("a function");
        List<Decl.Parameter> parameters = parenthesizedList("and the parameters", this::parameter);
        TypeExpr result = null;
        if (accept(COLON)) {
            if (atWord(0, "static") && kind(1) == NAME) {
                advance();
            }
            result = type();
        }
        if (!at(LEFT_BRACE) && !at(ASSIGN) && !atLeftOutBrace()) {
            fail(expected("`{` and the function's body"));
        }
        // A faulty heading may have been meant to have a result.
        boolean isUnknown = result == null && !at(LEFT_BRACE);
        return new Heading(name, parameters, isUnknown ? new TypeExpr.Missing(gap()) : result);
    }

    private Expr.Block expressionBody(Heading heading) {
        Span equalsSign = advance().span();
        Expr value = expression();
        boolean hasResultType = !(heading.result() instanceof TypeExpr.Missing);
        reporter.report(NotInK0.expressionBody(equalsSign, value.span(), hasResultType));
        return new Expr.Block(List.of(new Expr.Return(value, value.span())), value.span());
    }

    // parameter = name ":" type
    private Decl.Parameter parameter() {
        Identifier name = declaredName("a parameter");
        expectOrInsert(
                COLON,
                "and the parameter's type",
                at(NAME) && Character.isUpperCase(text(current()).charAt(0)));
        TypeExpr type = type();
        if (at(ASSIGN)) {
            fail(NotInK0.defaultArgument(current().span()));
        }
        Span span = since(name.span());
        skipRestOfParameter(COMMA, RIGHT_PAREN);
        return new Decl.Parameter(name, type, span);
    }
}
