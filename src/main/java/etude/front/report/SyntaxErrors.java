package etude.front.report;

import static etude.source.diagnostic.Wording.quote;

import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;

/** The lexical and syntax errors that several languages have, worded once. */
public final class SyntaxErrors {
    private SyntaxErrors() {}

    /** The error for a {@code symbol} of some other language. */
    public static Diagnostic foreignSymbol(Span span, String language, String symbol) {
        return Diagnostic.error(Code.FOREIGN_SYMBOL, span, language + " has no " + quote(symbol));
    }

    /** For a comment in the style of C; {@code lineComment} says how the language starts one of its own. */
    public static Diagnostic blockComment(Span comment, String language, String lineComment) {
        Span opener = new Span(comment.start(), comment.start() + 2);
        return Diagnostic.error(Code.FOREIGN_SYMBOL, opener, language + " has no block comments")
                .help("start each line of a comment with " + lineComment);
    }

    public static Diagnostic unmatchedBrace(Span brace) {
        return Diagnostic.error(Code.UNEXPECTED_TOKEN, brace, "this `}` has no `{`");
    }

    /** Adds that the {@code word} in front of the error is how other languages write a {@code keyword}. */
    public static Diagnostic foreignKeyword(Diagnostic error, Span word, String language, String keyword) {
        return error.secondary(word, "not a keyword in " + language)
                .help("write " + quote(keyword), new Edit(word, keyword));
    }

    /** Adds the edits that put a condition in parentheses. */
    public static Diagnostic bareCondition(Diagnostic error, Span condition) {
        return error.help(
                "put the condition in parentheses",
                Edit.insertBefore(condition, "("),
                Edit.insertAfter(condition, ")"));
    }
}
