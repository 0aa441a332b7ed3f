package etude.front.scan;

import etude.source.Span;
import java.util.function.IntPredicate;

/** Walks over the characters of a text, and remembers where the token that is being read began. */
public abstract class Scanner {
    /** What {@link #peek} sees beyond the last character. */
    protected static final int END_OF_TEXT = -1;

    private final String text;
    private int start;
    private int position;

    Scanner(String text) {
        this.text = text;
    }

    protected static boolean isDigit(int c) {
        return '0' <= c && c <= '9';
    }

    protected static boolean isLetter(int c) {
        return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z');
    }

    protected static boolean isWordCharacter(int c) {
        return isLetter(c) || isDigit(c) || c == '_';
    }

    final void beginToken() {
        start = position;
    }

    /** The code point that comes next. */
    protected final int peek() {
        return peek(0);
    }

    protected final int peek(int ahead) {
        return position + ahead < text.length() ? text.codePointAt(position + ahead) : END_OF_TEXT;
    }

    protected final boolean at(String expected) {
        return text.startsWith(expected, position);
    }

    protected final void advance() {
        position += Character.charCount(text.codePointAt(position));
    }

    /** Steps over {@code expected} if it comes next. */
    protected final boolean accept(String expected) {
        if (!at(expected)) {
            return false;
        }
        position += expected.length();
        return true;
    }

    protected final void skipWhile(IntPredicate test) {
        while (position < text.length() && test.test(peek())) {
            advance();
        }
    }

    /** Stops in front of the line end. */
    protected final void skipRestOfLine() {
        int lineEnd = text.indexOf('\n', position);
        position = lineEnd < 0 ? text.length() : lineEnd;
    }

    /** Steps over the next {@code closer}. If there is none, goes to the end of the text and returns false. */
    protected final boolean skipPast(String closer) {
        int found = text.indexOf(closer, position);
        position = found < 0 ? text.length() : found + closer.length();
        return found >= 0;
    }

    /** The span of the token so far. */
    protected final Span span() {
        return new Span(start, position);
    }

    /** The text of the token so far. */
    protected final String lexeme() {
        return text.substring(start, position);
    }
}
