package etude.front.ek;

import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.report.SyntaxErrors;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The wording of ek's lexical and syntax errors, most of which come from the habits of another language. */
final class EkHabits {
    private EkHabits() {}

    static Diagnostic number(Span span, String text) {
        Diagnostic error = Diagnostic.error(Code.MALFORMED_NUMBER, span, quote(text) + " is not a number in ek");
        String rule = "a number is digits, or digits on both sides of a point";
        if (text.length() > 40 || !text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d\\d?)?[fF]?")) {
            return error.help(rule);
        }
        String plain = new BigDecimal(text.replaceFirst("[fF]$", "")).toPlainString();
        String meant = plain.contains(".") ? plain : plain + ".0";
        return error.help(rule + "; write " + quote(meant), new Edit(span, meant));
    }

    static Diagnostic unclosedString(Span opener) {
        return Diagnostic.error(Code.UNCLOSED_STRING, opener, "this string is never closed")
                .label("the rest of the file is inside it")
                .help("a string may span lines and has no escapes, so the `\"` that is missing may be an earlier one");
    }

    static Diagnostic escapedQuote(Span span) {
        return Diagnostic.error(Code.FOREIGN_SYMBOL, span, "a string has no escapes, so it ends here")
                .help("no string can hold a `\"`; `putchar(34)` writes one");
    }

    /** Whether this is an apostrophe, or one of the curly quotes of typeset text. */
    static boolean isQuote(int c) {
        return c == '\'' || ('‘' <= c && c <= '„');
    }

    static Diagnostic misquotedString(Span span, String text, boolean isClosed) {
        Diagnostic error = text.startsWith("'")
                ? Diagnostic.error(Code.FOREIGN_SYMBOL, span, "a string cannot stand in single quotes")
                : Diagnostic.error(
                                Code.PASTED_CHARACTER,
                                span,
                                "the curly quote " + quote(text.charAt(0)) + " is not ASCII")
                        .label("perhaps pasted from a PDF or a web page");
        String advice = "write `\"` at both ends";
        return isClosed
                ? error.help(advice, new Edit(span, '"' + text.substring(1, text.length() - 1) + '"'))
                : error.help(advice);
    }

    static Diagnostic operator(Span span, String symbol) {
        return lacking(span, symbol).help(howToWrite(symbol));
    }

    /** The same error with an edit, once the parser has found the operands. */
    static Optional<Diagnostic> rewrittenComparison(Expr.Binary binary, String symbol) {
        if (!List.of("<=", ">=", "!=").contains(symbol)) {
            return Optional.empty();
        }
        return Optional.of(lacking(binary.operatorSpan(), symbol)
                .help(
                        howToWrite(symbol),
                        Edit.insertBefore(binary.span(), "!("),
                        new Edit(binary.operatorSpan(), opposite(symbol)),
                        Edit.insertAfter(binary.span(), ")")));
    }

    private static String howToWrite(String symbol) {
        String replacement = symbol.equals("%") ? "$a - $a / $b * $b" : "!($a " + opposite(symbol) + " $b)";
        return "write " + quote("$a " + symbol + " $b") + " as " + quote(replacement);
    }

    private static String opposite(String comparison) {
        return switch (comparison) {
            case "<=" -> ">";
            case ">=" -> "<";
            default -> "==";
        };
    }

    private static Diagnostic lacking(Span span, String symbol) {
        return SyntaxErrors.foreignSymbol(span, "ek", symbol);
    }

    static Diagnostic addressOf(Span span) {
        return lacking(span, "&").help("a `ref` takes a variable as it is, and \"and\" is written `&&`");
    }

    static Diagnostic lineComment(Span opener, boolean isCertain) {
        return isCertain
                ? lacking(opener, "//").help("a comment starts with `#`", new Edit(opener, "#"))
                : lacking(opener, "//").help("a comment starts with `#`, and `/` divides integers too");
    }

    static Diagnostic missingDollar(Identifier name) {
        return Diagnostic.error(Code.FOREIGN_SYNTAX, name.span(), "a variable starts with `$`")
                .help("write " + quote("$" + name), Edit.insertBefore(name.span(), "$"));
    }

    /** A word that is neither called nor the name of a variable. */
    static Diagnostic bareWord(Identifier word) {
        Diagnostic error =
                Diagnostic.error(Code.UNEXPECTED_TOKEN, word.span(), "expected an expression, found " + quote(word));
        return switch (word.text()) {
            case "True" -> replace(error, "true");
            case "False" -> replace(error, "false");
            case "println", "printf", "echo", "puts" -> replace(error, "print");
            case "not" -> error.help("write `!( ... )`");
            case "for", "do" -> error.help("the only loop is `while (CONDITION) STATEMENT`");
            case "break", "continue" ->
                error.help(
                        "ek has no " + quote(word) + "; put the reason to stop in the loop's condition, or `return`");
            default ->
                error.help("a variable is written " + quote("$" + word) + ", and a call " + quote(word + "(...)"));
        };
    }

    static Diagnostic unknownType(Identifier word) {
        Diagnostic error =
                Diagnostic.error(Code.UNEXPECTED_TOKEN, word.span(), "expected a type, found " + quote(word));
        return switch (word.text().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "long", "short" -> replace(error, "int");
            case "float", "double", "real" -> replace(error, "float");
            case "bool", "boolean" -> replace(error, "bool");
            default ->
                error.help("the types are `int`, `cint`, `float`, `sfloat`, `bool`, `void`, and `ref` of a type");
        };
    }

    static Diagnostic missingType(Token<EkToken> name) {
        Diagnostic error =
                Diagnostic.error(Code.UNEXPECTED_TOKEN, name.span(), "expected a type in front of this name");
        return name.kind() == EkToken.NAME ? error.help("a function that returns nothing is `void`") : error;
    }

    static Diagnostic missingDef(Span type) {
        return Diagnostic.error(Code.FOREIGN_SYNTAX, type, "a function starts with `def`")
                .help("add `def`", Edit.insertBefore(type, "def "));
    }

    static Diagnostic missingExtern(Span type) {
        return Diagnostic.error(Code.FOREIGN_SYNTAX, type, "a function without a body starts with `extern`")
                .help("add `extern`", Edit.insertBefore(type, "extern "));
    }

    static Diagnostic namedExternParameter(Span name) {
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, name, "an `extern` lists only the types of its parameters")
                .help("remove the name", Edit.delete(name));
    }

    static Diagnostic lateExtern(Span keyword, Decl.Function first) {
        return Diagnostic.error(Code.MISPLACED_CONSTRUCT, keyword, "an `extern` cannot follow a `def`")
                .secondary(first.name().span(), "the first function")
                .help("move it to the top of the file");
    }

    static Diagnostic globalVariable(Span type) {
        return Diagnostic.error(Code.MISPLACED_CONSTRUCT, type, "ek has no global variables")
                .help("declare it in `run`, and pass it to a `ref` parameter where it has to change");
    }

    static Diagnostic notAStatement(Token<EkToken> token) {
        Span span = token.span();
        return switch (token.kind()) {
            case SEMICOLON ->
                Diagnostic.error(Code.UNEXPECTED_TOKEN, span, "a lone `;` is not a statement")
                        .help("remove it; the statement that does nothing is `{}`", Edit.delete(span));
            case ELSE ->
                Diagnostic.error(Code.UNEXPECTED_TOKEN, span, "this `else` has no `if`")
                        .help("an `if` controls one statement; put `{` and `}` around several");
            default ->
                Diagnostic.error(
                                Code.MISPLACED_CONSTRUCT,
                                span,
                                token.kind().form().description() + " cannot stand inside a function")
                        .help("move it to the top level");
        };
    }

    static Diagnostic parenthesizedString(Span opener, Span string, Span closer, Span keyword) {
        return Diagnostic.error(Code.FOREIGN_SYNTAX, string, "a string cannot stand in parentheses")
                .help(
                        "`print` is a statement, not a function; remove the parentheses",
                        new Edit(opener, keyword.end() == opener.start() ? " " : ""),
                        Edit.delete(closer));
    }

    static Diagnostic missingInitializer(Decl.Variable variable) {
        Diagnostic error = Diagnostic.error(
                Code.UNEXPECTED_TOKEN, variable.span(), quote("$" + variable.name()) + " needs a first value");
        return variable.declared().type() instanceof EkType.Reference
                ? error.help("a reference is bound where it is declared; add `=` and a variable")
                : error.help("add one, such as `= 0`", Edit.insertAfter(variable.span(), " = 0"));
    }

    static Diagnostic forLoop(Span keyword) {
        return Diagnostic.error(Code.FOREIGN_SYNTAX, keyword, "ek has no `for` loop")
                .help("write `int $i = 0; while ($i < $n) { ... $i = $i + 1; }`");
    }
}
