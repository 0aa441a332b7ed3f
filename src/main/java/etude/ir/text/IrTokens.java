package etude.ir.text;

import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A cursor over the tokens of IR text. A token is a word, a quoted string, one of {@code ( ) [ ] { } < > , : =}, or a line
 * end. Names, numbers and {@code ->} are all words.
 */
final class IrTokens {
    static final String LINE_END = "\n";

    private static final String PUNCTUATION = "()[]{}<>,:=\n";

    private final SourceFile source;
    private final String text;
    private Span previous = new Span(0, 0);
    private Span current;

    IrTokens(SourceFile source) {
        this.source = source;
        this.text = source.text();
        this.current = scan(0);
    }

    private Span scan(int from) {
        int start = from;
        while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
            start++;
        }
        if (text.startsWith(";", start)) {
            start = source.lineSpan(source.line(start)).end();
        }
        return new Span(start, start == text.length() ? start : endOfToken(start));
    }

    private int endOfToken(int start) {
        if (text.charAt(start) == '"') {
            int close = text.indexOf('"', start + 1);
            if (close < 0 || source.line(close) != source.line(start)) {
                throw error(new Span(start, start + 1), "this string is never closed");
            }
            return close + 1;
        }
        if (text.startsWith("->", start)) {
            return start + 2;
        }
        int end = start;
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return Math.max(end, start + 1);
    }

    private static boolean isWordPart(char c) {
        return PUNCTUATION.indexOf(c) < 0 && " \t;\"".indexOf(c) < 0;
    }

    /** The next token, or "" at the end of the text. */
    String peek() {
        return source.text(current);
    }

    Span span() {
        return current;
    }

    Span previousSpan() {
        return previous;
    }

    /** Goes back or forward to a token that {@link #span()} once gave. */
    void moveTo(Span token) {
        current = token;
    }

    boolean atEnd() {
        return current.start() == text.length();
    }

    boolean at(String token) {
        return peek().equals(token);
    }

    String next() {
        if (atEnd()) {
            throw error(current, "the text ends too early");
        }
        previous = current;
        current = scan(current.end());
        return source.text(previous);
    }

    boolean accept(String token) {
        boolean found = at(token);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String token) {
        if (!accept(token)) {
            throw error(current, token.equals(LINE_END) ? "expected the end of the line" : "expected `" + token + "`");
        }
    }

    /** Takes a name that starts with {@code sigil}, and returns it without. */
    String name(String sigil) {
        String token = peek();
        if (!token.startsWith(sigil) || !isName(token.substring(sigil.length()))) {
            throw error(current, "expected `" + sigil + "name`");
        }
        return next().substring(sigil.length());
    }

    private static boolean isName(String word) {
        return !word.isEmpty()
                && word.chars().allMatch(c -> c == '_' || c == '.' || (c < 128 && Character.isLetterOrDigit(c)));
    }

    /** Takes the constant of an enum whose {@code toString} is the next token. */
    <E extends Enum<E>> E oneOf(E[] constants, String what) {
        for (E constant : constants) {
            if (accept(constant.toString())) {
                return constant;
            }
        }
        throw error(current, "expected " + what);
    }

    /** list = [ element { "," element } ] close */
    <T> List<T> list(Supplier<T> element, String close) {
        List<T> elements = new ArrayList<>();
        if (!at(close)) {
            do {
                elements.add(element.get());
            } while (accept(","));
        }
        expect(close);
        return elements;
    }

    void skipLineEnds() {
        while (at(LINE_END)) {
            next();
        }
    }

    IrSyntaxException error(Span span, String message) {
        return new IrSyntaxException(source, span, message);
    }
}
