package etude.target.tm;

import java.util.OptionalInt;

/** Reads the parts of one line of a TM file. Only the space is blank, and it may stand before any part. */
final class LineScanner {
    private final String line;
    private int position;

    LineScanner(String line) {
        this.line = line;
    }

    /** The next character that is not a space, or a line feed at the end. */
    char peek() {
        while (current() == ' ') {
            position++;
        }
        return current();
    }

    private char current() {
        return position < line.length() ? line.charAt(position) : '\n';
    }

    boolean accept(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    /** A sum of decimal terms such as {@code 3+4-1}, each with any number of signs. It wraps. */
    OptionalInt number() {
        int sum = 0;
        do {
            int sign = 1;
            while (isSign(peek())) {
                sign = line.charAt(position++) == '-' ? -sign : sign;
            }
            if (!isDigit(current())) {
                return OptionalInt.empty();
            }
            sum += sign * digits();
        } while (isSign(peek()));
        return OptionalInt.of(sum);
    }

    private int digits() {
        int value = 0;
        while (isDigit(current())) {
            value = 10 * value + (line.charAt(position++) - '0');
        }
        return value;
    }

    /** A run of letters and digits, which may be empty. */
    String word() {
        StringBuilder word = new StringBuilder();
        for (char c = peek(); isDigit(c) || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z'); c = current()) {
            word.append(c);
            position++;
        }
        return word.toString();
    }

    private static boolean isSign(char c) {
        return c == '+' || c == '-';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
