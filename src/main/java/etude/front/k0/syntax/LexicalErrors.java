package etude.front.k0.syntax;

import static etude.source.diagnostic.Wording.quote;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;

/** The wording of k0's errors in literals, comments and operators. */
final class LexicalErrors {
    private LexicalErrors() {}

    static Diagnostic malformedNumber(Span span, String text) {
        Diagnostic error = Diagnostic.error(Code.MALFORMED_NUMBER, span, quote(text) + " is not a number");
        if (text.endsWith("u") || text.endsWith("U") || text.endsWith("uL") || text.endsWith("UL")) {
            return error.help("k0 has no unsigned numbers");
        }
        return error.help("numbers look like `12`, `1_000`, `0xFF`, `0b101`, `2.5` or `1e-3`,"
                + " and a name cannot start with a digit");
    }

    static Diagnostic leadingZero(Span span) {
        return Diagnostic.error(Code.MALFORMED_NUMBER, span, "an integer cannot start with a zero")
                .help("there are no octal numbers; write it in decimal, or in hexadecimal after `0x`");
    }

    static Diagnostic unclosed(Span start, String noun, String closer) {
        Code code = closer.equals("'") ? Code.MALFORMED_CHARACTER : Code.UNCLOSED_STRING;
        return Diagnostic.error(code, start, "this " + noun + " is never closed")
                .help("end it with " + quote(closer) + (closer.length() == 1 ? " on the same line" : ""));
    }

    static Diagnostic notOneCharacter(Span span, String literal, int length) {
        Diagnostic error =
                Diagnostic.error(Code.MALFORMED_CHARACTER, span, "single quotes must hold exactly one ASCII character");
        if (length == 0) {
            return error.help("the empty string is `\"\"`, a space is `' '`, and a quote is `'\\''`");
        }
        String text = literal.substring(1, literal.length() - 1);
        String advice = "a string stands in double quotes";
        return text.contains("\"") || text.contains("$")
                ? error.help(advice)
                : error.help(advice, new Edit(span, '"' + text + '"'));
    }

    static Diagnostic unknownEscape(Span span, SourceFile source) {
        return Diagnostic.error(Code.UNKNOWN_ESCAPE, span, "k0 has no escape " + quote(source.text(span)))
                .help("the escapes are `\\n \\t \\r \\b \\0 \\' \\\" \\$`, and `\\\\` for a backslash");
    }

    static Diagnostic nestedComment(Span outer, int inner) {
        return Diagnostic.error(Code.NESTED_COMMENT, new Span(inner, inner + 2), "a comment cannot hold `/*`")
                .secondary(outer, "this comment is still open")
                .help("comments do not nest in k0; to hide code that has one, put `//` before each line");
    }

    static Diagnostic compoundAssignment(Span span, String operator) {
        return NotInK0.token(span, quote(operator))
                .help("only `+=` and `-=` exist; write " + quote("x = x " + operator.charAt(0) + " y"));
    }
}
