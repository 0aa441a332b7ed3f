package etude.front.simple;

import static etude.front.simple.SimpleToken.ASSIGN;
import static etude.front.simple.SimpleToken.DOUBLE_AMPERSAND;
import static etude.front.simple.SimpleToken.DOUBLE_BAR;
import static etude.front.simple.SimpleToken.LEFT_BRACE;
import static etude.front.simple.SimpleToken.NAME;
import static etude.front.simple.SimpleToken.NUMBER;
import static etude.front.simple.SimpleToken.RIGHT_BRACE;
import static etude.front.simple.SimpleToken.SEMICOLON;
import static etude.front.simple.SimpleToken.TILDE;
import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.report.SyntaxErrors;
import etude.front.scan.LiteralRange;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Wording;

/** The wording of lexical and syntax errors. Most come from the habits of another language, or of the other edition. */
final class SimpleHabits {
    static final String PREFIX_MINUS = "prefix `-`";
    static final String LOCALS = "local variables";

    private SimpleHabits() {}

    static Diagnostic comment(Span span, String text, boolean isCertain) {
        Span opener = new Span(span.start(), span.start() + (text.startsWith("#") ? 1 : 2));
        Diagnostic error = Diagnostic.error(Code.FOREIGN_SYMBOL, opener, "simple has no comments");
        if (isCertain) {
            return error.help("remove the comment", Edit.delete(span));
        }
        return error.help(text.startsWith("#") ? "remove the comment" : "remove the comment, or to divide, write `/`");
    }

    static Diagnostic illegalName(Span span, String name) {
        return Diagnostic.error(Code.STRAY_CHARACTER, span, quote(name) + " is not a legal name")
                .help("start it with a lower-case letter, here and wherever it is used");
    }

    static Diagnostic thirdEqualsSign(Span sign) {
        return lacking(sign, "===").help("write `==`", Edit.delete(sign));
    }

    static Diagnostic equalsSignForAssignment(Span sign) {
        return lacking(sign, "=").help("to assign, write `:=`; a comparison is `(a == b)`", new Edit(sign, ":="));
    }

    static Diagnostic equalsSignBeforeBody(Span sign) {
        return lacking(sign, "=").help("the body comes right after the parameters; remove it", Edit.delete(sign));
    }

    static Diagnostic capitalizedKeyword(Span span, String written, String keyword) {
        return lacking(span, written).help("write " + quote(keyword), new Edit(span, keyword));
    }

    static Diagnostic operator(Span span, String symbol, Edition edition) {
        String unequal = edition == Edition.FIRST ? "((a < b) || (a > b))" : "~(a == b)";
        return lacking(span, symbol)
                .help(
                        switch (symbol) {
                            case "!=", "<>" -> "write `(a " + symbol + " b)` as " + quote(unequal);
                            case "%" -> "write `(a % b)` as `(a - ((a / b) * b))`";
                            case "!" -> "write `!p` as `(p ^^ (0 == 0))`";
                            case "++" -> "write `x++` as `x := (x + 1)`";
                            default -> "write `x " + symbol + " y` as `x := (x " + symbol.charAt(0) + " y)`";
                        });
    }

    private static Diagnostic lacking(Span span, String symbol) {
        return SyntaxErrors.foreignSymbol(span, "simple", symbol);
    }

    static Diagnostic symbolOfOtherEdition(Span span, SimpleToken kind, Edition edition) {
        String written = kind.form().spelling();
        Diagnostic error = edition.lacks(span, quote(written));
        if (kind == TILDE) {
            return error.help("otherwise write `~p` as `(p ^^ (0 == 0))`");
        }
        String meant = edition == Edition.FIRST ? written + written : written.substring(1);
        boolean shortCircuits = kind == DOUBLE_AMPERSAND || kind == DOUBLE_BAR;
        String caution = shortCircuits ? ", which always evaluates both operands" : "";
        return error.help("otherwise write " + quote(meant) + caution, new Edit(span, meant));
    }

    static Diagnostic laterKeywordAsName(Token<SimpleToken> word) {
        String message = word.kind().form().description() + " is a reserved word in the 2022 edition";
        return Edition.LATER
                .suggestOther(Diagnostic.error(Code.RESERVED_WORD, word.span(), message))
                .help("otherwise choose another name");
    }

    static Diagnostic laterFeature(Span span, String feature) {
        return Edition.FIRST
                .lacks(span, feature)
                .help(
                        switch (feature) {
                            case PREFIX_MINUS -> "otherwise subtract from zero, as in `(0 - 1)`";
                            case LOCALS -> "otherwise make each a parameter, and pass its first value";
                            default -> "otherwise the only output is the value of `main`";
                        });
    }

    /** Whether this name, in front of an expression, was surely meant as a keyword. */
    static boolean isStatementWord(Identifier name) {
        return name.text().equals("print") || name.text().equals("return");
    }

    static Diagnostic returnStatement(Span word) {
        Diagnostic error = Diagnostic.error(Code.FOREIGN_SYNTAX, word, "simple has no `return`");
        return error.help("the last expression of a body is its result", Edit.delete(word));
    }

    static Diagnostic leadingZero(Span span, String digits) {
        String value = LiteralRange.withoutLeadingZeros(digits);
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, span, "a number cannot start with `0`")
                .help("write " + quote(value), new Edit(span, value));
    }

    static Diagnostic needlessSemicolon(Span semicolon, String message) {
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, semicolon, message).help("remove it", Edit.delete(semicolon));
    }

    static Diagnostic endedEarly(Span brace, Span semicolon) {
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, brace, "this `}` ends the function, but its body goes on")
                .secondary(semicolon, "outside any function")
                .help("remove a `}`, or add the `{` that is missing before it");
    }

    static Diagnostic misplacedLocal(Span type) {
        return Diagnostic.error(Code.MISPLACED_CONSTRUCT, type, "a variable cannot be declared here")
                .help(
                        "declarations come at the start of a function's body, before any expression; declare it there, and assign to it here");
    }

    static Diagnostic missingBraces(Diagnostic error, Span body, boolean isCertain) {
        String advice = "a branch or a loop's body is always a block; put `{` and `}` around it";
        return isCertain
                ? error.help(advice, Edit.insertBefore(body, "{ "), Edit.insertAfter(body, " }"))
                : error.help(advice);
    }

    static Diagnostic missingElse(Diagnostic error, Span keyword, Expr.Block then) {
        Diagnostic labelled = error.secondary(keyword, "every `if` has both branches");
        Expr last = then.last();
        boolean isUnit = last instanceof Expr.Assign
                || last instanceof Expr.Skip
                || last instanceof Expr.Print
                || last instanceof Expr.While
                || last instanceof Expr.Repeat;
        String advice = "to do nothing otherwise, add `else { skip }`";
        return isUnit ? labelled.help(advice, Edit.insertAfter(then.span(), " else { skip }")) : labelled.help(advice);
    }

    static Diagnostic typeName(Diagnostic error, String written) {
        return switch (written) {
            case "void" -> replace(error, "unit");
            case "boolean" -> replace(error, "bool");
            case "integer" -> replace(error, "int");
            case "def", "fun", "function" ->
                error.help("a function starts with its result type, as in `int twice(int n) { (n + n) }`");
            default -> error.help("simple has no other types");
        };
    }

    static Diagnostic untyped(Diagnostic error, String name) {
        return error.help("a parameter starts with its type, as in " + quote("int " + name));
    }

    /** Adds help to an error at the token {@code found}. */
    static Diagnostic advise(
            Diagnostic error, Token<SimpleToken> previous, Token<SimpleToken> found, SourceFile source) {
        if (previous.kind() == LEFT_BRACE && found.kind() == RIGHT_BRACE) {
            return error.help(
                    "a block is never empty; `skip` does nothing",
                    Wording.wordAt(source, Span.at(previous.span().end()), "skip"));
        }
        if (previous.kind() == SEMICOLON && found.kind() == SEMICOLON) {
            return error.help("remove this `;`", Edit.delete(found.span()));
        }
        if (previous.kind() == NUMBER
                && found.kind() == NAME
                && previous.span().end() == found.span().start()) {
            return error.help("a name starts with a letter, and a product is written `(2 * x)`");
        }
        if (found.kind() == ASSIGN) {
            return error.help("only a variable can be assigned to");
        }
        return error;
    }
}
