package etude.front.ek;

import static etude.front.ek.EkToken.*;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The grammar of ek's programs and functions. After an error it resumes at the next {@code def} or {@code extern}. */
final class EkParser extends EkStatementParser {
    private static final Set<EkToken> STARTS_DECLARATION = EnumSet.of(DEF, EXTERN);

    private final List<Decl.Extern> externs = new ArrayList<>();
    private final List<Decl.Function> functions = new ArrayList<>();

    EkParser(Reporter reporter, List<Token<EkToken>> tokens) {
        super(reporter, tokens);
    }

    // prog = { extern } func { func }
    Decl.Program program() {
        while (!atEnd()) {
            topLevel();
            if (isFrozen()) {
                skipTo(STARTS_DECLARATION);
            }
        }
        return new Decl.Program(externs, functions, wholeProgram());
    }

    // extern | func
    private void topLevel() {
        if (at(EXTERN) || atPrototype()) {
            if (!functions.isEmpty() && at(EXTERN)) {
                reporter.report(EkHabits.lateExtern(current().span(), functions.get(0)));
            }
            externs.add(extern());
        } else if (at(DEF) || (atType() && kind(1) == NAME && kind(2) == LEFT_PAREN)) {
            functions.add(function());
        } else if (atType() && kind(1) == DOLLAR) {
            reporter.report(EkHabits.globalVariable(current().span()));
            reporter.excuseWords(statement().span());
        } else if (at(RIGHT_BRACE)) {
            complain(SyntaxErrors.unmatchedBrace(current().span()));
            advance();
        } else {
            fail(expected("`def` or `extern`"));
        }
    }

    /** A heading that ends in {@code ;} is how C declares a function. */
    private boolean atPrototype() {
        if (!atType() || kind(1) != NAME || kind(2) != LEFT_PAREN) {
            return false;
        }
        int ahead = 3;
        while (!ANCHORS.contains(kind(ahead)) && kind(ahead) != END) {
            ahead++;
        }
        return kind(ahead) == SEMICOLON && kind(ahead - 1) == RIGHT_PAREN;
    }

    // extern = "extern" type ident "(" [ type { "," type } ] ")" ";"
    private Decl.Extern extern() {
        Span start = current().span();
        if (!accept(EXTERN)) {
            reporter.report(EkHabits.missingExtern(start));
        }
        Decl.Type result = type();
        Identifier name = functionName();
        List<Decl.Type> parameters = list(this::externParameter, COMMA, RIGHT_PAREN);
        expectOrInsert(SEMICOLON, "after the `extern`", STARTS_DECLARATION.contains(kind()));
        return new Decl.Extern(result, name, parameters, since(start));
    }

    private Decl.Type externParameter() {
        Decl.Type type = type();
        if (at(NAME) || (at(DOLLAR) && kind(1) == NAME)) {
            Span start = current().span();
            accept(DOLLAR);
            advance();
            reporter.report(EkHabits.namedExternParameter(since(start)));
        }
        return type;
    }

    // func = "def" type ident "(" [ vdecl { "," vdecl } ] ")" blk
    private Decl.Function function() {
        Span start = current().span();
        if (!accept(DEF)) {
            reporter.report(EkHabits.missingDef(start));
        }
        Decl.Type result = type();
        Identifier name = functionName();
        List<Decl.Variable> parameters = parameters(this::variable, this::atType, COMMA, RIGHT_PAREN);
        boolean isBraceLeftOut = atStartOfLine() && lacksOpener(LEFT_BRACE, RIGHT_BRACE);
        if (!at(LEFT_BRACE) && !isBraceLeftOut) {
            fail(expected("`{` and the function's body"));
            skipTo(EnumSet.of(LEFT_BRACE, DEF, EXTERN));
        }
        Stmt.Block body = at(LEFT_BRACE) || isBraceLeftOut ? block() : new Stmt.Block(List.of(), gap());
        return new Decl.Function(result, name, parameters, body, since(start));
    }

    // ident "("
    private Identifier functionName() {
        Identifier name = declaredName("a function");
        expect(LEFT_PAREN, "and the parameters");
        return name;
    }

    @Override
    void misplacedDeclaration() {
        if (current().kind() == DEF) {
            reporter.excuseWords(nested(current(), this::function).name().span());
        } else {
            externs.add(extern());
        }
    }
}
