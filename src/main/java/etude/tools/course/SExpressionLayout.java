package etude.tools.course;

import etude.driver.Console;
import etude.driver.DriverException;

/** Puts line breaks and blanks into an S-expression by the course's rules, which look only at brackets and commas. */
final class SExpressionLayout {
    /** The size of the indentation is quadratic in the depth of the tree, so the text is printed piece by piece. */
    private static final int PIECE_LENGTH = 1 << 16;

    private final String text;
    private final StringBuilder out = new StringBuilder();
    private int openBrackets;
    private boolean hasSeenComma;

    private SExpressionLayout(String text) {
        this.text = text;
    }

    /** Takes a text without blanks. */
    static void print(String text, Console console) throws DriverException {
        SExpressionLayout layout = new SExpressionLayout(text);
        for (int i = 0; i < text.length(); i++) {
            layout.copy(i);
            if (layout.out.length() >= PIECE_LENGTH) {
                console.print(layout.out.toString());
                layout.out.setLength(0);
            }
        }
        console.print(layout.out + "\n");
    }

    private void copy(int index) {
        char previous = index == 0 ? ' ' : text.charAt(index - 1);
        char current = text.charAt(index);
        if (current == '[') {
            breakIf(previous == '[');
            openBrackets++;
            hasSeenComma = false;
        } else if (current == ']') {
            openBrackets--;
            breakIf(previous == ']');
        }
        out.append(current);
        if (current == ',') {
            boolean breaks = hasSeenComma || previous == ']' || !isListEndNext(index + 1);
            breakIf(breaks);
            out.append(breaks ? "" : " ");
            hasSeenComma = true;
        }
    }

    private boolean isListEndNext(int from) {
        int next = from;
        while (",[]".indexOf(text.charAt(next)) < 0) {
            next++;
        }
        return text.charAt(next) == ']';
    }

    private void breakIf(boolean condition) {
        if (condition) {
            out.append('\n').append("  ".repeat(openBrackets));
        }
    }
}
