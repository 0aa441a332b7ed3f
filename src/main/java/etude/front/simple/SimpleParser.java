package etude.front.simple;

import static etude.front.simple.SimpleToken.BOOL;
import static etude.front.simple.SimpleToken.COMMA;
import static etude.front.simple.SimpleToken.INT;
import static etude.front.simple.SimpleToken.LEFT_BRACE;
import static etude.front.simple.SimpleToken.LEFT_PAREN;
import static etude.front.simple.SimpleToken.NAME;
import static etude.front.simple.SimpleToken.RIGHT_BRACE;
import static etude.front.simple.SimpleToken.RIGHT_PAREN;
import static etude.front.simple.SimpleToken.SEMICOLON;
import static etude.front.simple.SimpleToken.UNIT;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The grammar of simple's programs and functions. After an error it resumes at the next function. */
final class SimpleParser extends SimpleBlockParser {
    private static final Set<SimpleToken> TYPES = EnumSet.of(INT, BOOL, UNIT);

    SimpleParser(Reporter reporter, List<Token<SimpleToken>> tokens, Edition edition) {
        super(reporter, tokens, edition);
    }

    // program = function { function }
    Decl.Program program() {
        List<Decl.Function> functions = new ArrayList<>();
        while (!atEnd()) {
            if (kind().isType() || (at(NAME) && atHeading())) {
                functions.add(function());
            } else if (at(SEMICOLON) && previous().kind() == RIGHT_BRACE) {
                semicolonAfterFunction();
            } else {
                fail(
                        at(RIGHT_BRACE)
                                ? SyntaxErrors.unmatchedBrace(current().span())
                                : expected("a function, which starts with `int`, `bool` or `unit`"));
            }
            if (isFrozen()) {
                skipToNextFunction();
            }
        }
        return new Decl.Program(functions, wholeProgram());
    }

    /** If more of a body follows, it is not the {@code ;} that is one too many, but a closing brace. */
    private void semicolonAfterFunction() {
        Span brace = previous().span();
        Span semicolon = advance().span();
        if (atEnd() || atHeading()) {
            reportSlip(SimpleHabits.needlessSemicolon(semicolon, "no `;` follows a function"));
        } else {
            reportSlip(SimpleHabits.endedEarly(brace, semicolon));
            skipToNextFunction();
        }
    }

    private void skipToNextFunction() {
        skipTo(TYPES);
        while (!atEnd() && !atHeading()) {
            advance();
            skipTo(TYPES);
        }
    }

    // function = type IDENT "(" [ variable { "," variable } ] ")" block
    private Decl.Function function() {
        Decl.Type result = type();
        Identifier name = declaredName("a function");
        expect(LEFT_PAREN, "and the parameters");
        List<Decl.Variable> parameters =
                parameters(() -> variable("a parameter"), () -> kind().isType(), COMMA, RIGHT_PAREN);
        if (atLoneEqualsSign()) {
            reporter.refine(SimpleHabits.equalsSignBeforeBody(advance().span()));
        }
        boolean isBraceLeftOut = atLeftOutBrace();
        if (!at(LEFT_BRACE) && !isBraceLeftOut) {
            fail(expected("`{` and the function's body"));
            skipTo(Set.of(LEFT_BRACE, RIGHT_BRACE, SEMICOLON));
        }
        Expr.Block body = at(LEFT_BRACE) || isBraceLeftOut ? body() : missingBlock(fail(expected("`{`")));
        return new Decl.Function(result, name, parameters, body, since(result.span()));
    }
}
