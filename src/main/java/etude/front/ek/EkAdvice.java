package etude.front.ek;

import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.scan.Token;
import etude.source.Highlight;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.List;

/** Guesses from the two tokens around a syntax error what its author meant. */
final class EkAdvice {
    private EkAdvice() {}

    /** Adds help to an error at the token {@code found}. */
    static Diagnostic advise(Diagnostic error, Token<EkToken> previous, Token<EkToken> found, SourceFile source) {
        String before = source.text(previous.span());
        String word = source.text(found.span());
        if (previous.kind() == EkToken.STRING) {
            return adviseAfterString(error, previous.span(), before);
        }
        if (List.of("+", "-", "*", "/").contains(before)
                && previous.span().end() == found.span().start()) {
            if (word.equals("=") || (before + word).equals("++")) {
                String assignment = "$x = $x " + before + (word.equals("=") ? " $y" : " 1");
                return error.help("ek has no " + quote(before + word) + "; write " + quote(assignment));
            }
            if (source.text().startsWith("--", Math.max(0, previous.span().start() - 1))) {
                return error.help("ek has no `--`; write `$x = $x - 1`");
            }
        }
        if (word.equals("and") || word.equals("or")) {
            return replace(error, word.equals("and") ? "&&" : "||");
        }
        return adviseOnToken(error, previous, found);
    }

    private static Diagnostic adviseAfterString(Diagnostic error, Span string, String text) {
        return text.contains("\n")
                ? error.secondary(new Span(string.start(), string.start() + 1), "this string may lack its closing `\"`")
                : error.help("a `print` takes one string or one value, and nothing more");
    }

    private static Diagnostic adviseOnToken(Diagnostic error, Token<EkToken> previous, Token<EkToken> found) {
        boolean followsType = previous.kind().form().category() == Highlight.TYPE;
        if (previous.kind() == EkToken.VOID && found.kind() == EkToken.RIGHT_PAREN) {
            return error.help("a function without parameters has `()`", Edit.delete(previous.span()));
        }
        if (previous.kind() == EkToken.RIGHT_BRACE && found.kind() == EkToken.SEMICOLON) {
            return error.help("no `;` follows a `}`; remove it", Edit.delete(found.span()));
        }
        if (followsType && found.kind() == EkToken.DOLLAR) {
            return error.help("a function's name has no `$`, and an `extern` lists only the types of its parameters");
        }
        if (previous.kind() == EkToken.LEFT_PAREN && found.kind().form().category() == Highlight.TYPE) {
            return error.help("a cast is written in square brackets, as in `[float] $n`");
        }
        return switch (found.kind()) {
            case STRING -> error.help("a string is not a value; it can only stand right after `print`");
            case ASSIGN -> error.help("only a variable can be assigned; to compare, write `==`");
            default -> error;
        };
    }
}
