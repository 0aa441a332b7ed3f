package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.STRING;
import static etude.front.k0.syntax.K0Token.STRING_HEAD;
import static etude.front.k0.syntax.K0Token.STRING_TAIL;

import etude.front.scan.Token;
import etude.source.SourceFile;
import java.util.Locale;
import java.util.OptionalLong;

/** The values of literals, from their text. */
final class LiteralValues {
    private static final String ESCAPES = "ntrb0\\'\"$";
    private static final String ESCAPED = "\n\t\r\b\0\\'\"$";

    private LiteralValues() {}

    static boolean isEscape(int afterBackslash) {
        return ESCAPES.indexOf(afterBackslash) >= 0;
    }

    /** Replaces the escapes in a text. The lexer has reported the unknown ones, which are left as they are. */
    static String unescape(String text) {
        StringBuilder value = new StringBuilder(text.length());
        int position = 0;
        while (position < text.length()) {
            char c = text.charAt(position++);
            boolean isEscape = c == '\\' && position < text.length() && isEscape(text.charAt(position));
            value.append(isEscape ? ESCAPED.charAt(ESCAPES.indexOf(text.charAt(position++))) : c);
        }
        return value.toString();
    }

    /** The text of a string or of a part of one, less the quotes and the marks of the templates on either side. */
    static Expr.StringLiteral text(Token<K0Token> token, boolean isRaw, boolean followsBrace, SourceFile source) {
        String text = source.text(token.span());
        int quotes = isRaw ? K0Lexer.RAW_QUOTE.length() : 1;
        boolean isFirst = token.kind() == STRING || token.kind() == STRING_HEAD;
        boolean isLast = token.kind() == STRING || token.kind() == STRING_TAIL;
        int start = isFirst ? quotes : followsBrace ? 1 : 0;
        String inner = text.substring(start, isLast ? text.length() - quotes : text.lastIndexOf('$'));
        return new Expr.StringLiteral(isRaw ? inner : unescape(inner), token.span());
    }

    /** The value of a well-formed integer literal, unless it is too large. */
    static OptionalLong integer(String literal) {
        String digits = literal.replace("_", "").replace("L", "").toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
        try {
            return OptionalLong.of(Long.parseLong(radix == 10 ? digits : digits.substring(2), radix));
        } catch (NumberFormatException tooLarge) {
            return OptionalLong.empty();
        }
    }

    static double real(String literal) {
        return Double.parseDouble(literal.replace("_", ""));
    }
}
