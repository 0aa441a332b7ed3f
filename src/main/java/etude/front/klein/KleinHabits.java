package etude.front.klein;

import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.report.SyntaxErrors;
import etude.front.scan.Token;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Advice for those who write Klein with the habits of another language. Only a faulty program loads this class. */
final class KleinHabits {
    /** How Klein says {@code a OPERATOR b}, with {@code %1$s} for the left operand and {@code %2$s} for the right. */
    private static final Map<String, String> OPERATORS = Map.of(
            ">", "%2$s < %1$s",
            "<=", "not (%2$s < %1$s)",
            ">=", "not (%1$s < %2$s)",
            "!=", "not (%1$s = %2$s)",
            "<>", "not (%1$s = %2$s)",
            "==", "%1$s = %2$s",
            "%", "(%1$s - %1$s / %2$s * %2$s)",
            "//", "%1$s / %2$s");

    /** Two words in a row, which no expression has unless the second is a keyword. */
    private static final Pattern PROSE =
            Pattern.compile(" *\\p{L}++[ ,.']++(?!(then|else|and|or|function)\\b)\\p{L}{2}");

    private KleinHabits() {}

    static boolean isOperator(String symbol) {
        return OPERATORS.containsKey(symbol);
    }

    /** The error for an operator that Klein lacks, when its operands are not known. */
    static Diagnostic operator(Span span, String symbol) {
        Diagnostic error = lacking(span, symbol);
        return switch (symbol) {
            case "==" -> error.help("write `=`, which always compares", new Edit(span, "="));
            case "//" ->
                error.help("to divide, write `/`, which drops the fraction", new Edit(span, "/"))
                        .help("a comment is written `(* ... *)`");
            default -> error.help("write `a " + symbol + " b` as " + quote(translate(symbol, "a", "b")));
        };
    }

    static Diagnostic lacking(Span span, String symbol) {
        // All characters of these three are tokens, so the fault is one of grammar.
        boolean scans = symbol.equals("<=") || symbol.equals("==") || symbol.equals("//");
        return Diagnostic.error(
                scans ? Code.FOREIGN_SYNTAX : Code.FOREIGN_SYMBOL, span, "Klein has no " + quote(symbol));
    }

    static String translate(String symbol, String left, String right) {
        return String.format(Locale.ROOT, OPERATORS.getOrDefault(symbol, ""), left, right);
    }

    static boolean isProse(String text, int offset) {
        return PROSE.matcher(text).region(offset, text.length()).lookingAt();
    }

    /** The error for a whole comment in another style. */
    static Diagnostic comment(Span span, String text) {
        String opener = text.substring(0, text.startsWith("/") ? 2 : 1);
        Diagnostic error =
                SyntaxErrors.foreignSymbol(new Span(span.start(), span.start() + opener.length()), "Klein", opener);
        if (opener.equals("{")) {
            return error.help("a body needs no braces, and a comment is written `(* ... *)`");
        }
        String words = text.substring(opener.length(), text.length() - (opener.equals("/*") ? 2 : 0));
        String advice = "a comment is written `(* ... *)`";
        return words.contains("*)")
                ? error.help(advice)
                : error.help(advice, new Edit(span, "(*" + words.stripTrailing() + " *)"));
    }

    static Diagnostic semicolon(Span span) {
        return SyntaxErrors.foreignSymbol(span, "Klein", ";").help("remove it", Edit.delete(span));
    }

    static Diagnostic typeName(Diagnostic error, String written) {
        String lower = written.toLowerCase(Locale.ROOT);
        if (!lower.startsWith("int") && !lower.startsWith("bool")) {
            return error.help("Klein has no other types");
        }
        String meant = lower.startsWith("int") ? "integer" : "boolean";
        return replace(error, meant);
    }

    static Diagnostic printAsValue(Span keyword) {
        return Diagnostic.error(Code.MISPLACED_CONSTRUCT, keyword, "`print` is not an expression")
                .help("it can stand only at the start of a body; to print from here, call a function that prints");
    }

    /** Adds help to an error at the token {@code found}. */
    static Diagnostic advise(Diagnostic error, Token<KleinToken> previous, Token<KleinToken> found, SourceFile source) {
        if (source.text(previous.span()).equals("return")) {
            return error.help(
                    "there is no `return`: the last expression of a body is its result", Edit.delete(previous.span()));
        }
        String word = source.text(found.span());
        if (word.equals("endif")) {
            return error.help("an `if` ends with its `else` branch; remove `endif`", Edit.delete(found.span()));
        }
        if (word.equals("mod")) {
            return error.help("write `a mod b` as " + quote(translate("%", "a", "b")));
        }
        if (found.kind() == KleinToken.PRINT && error.code() != Code.UNCLOSED_BRACKET) {
            return error.help("every `print` comes at the start of the body, before the result");
        }
        if (source.text().startsWith("*)", found.span().start())
                || source.text().startsWith("*)", previous.span().start())) {
            return error.help("comments do not nest: the first `*)` ends one");
        }
        return error;
    }
}
