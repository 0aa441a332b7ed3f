package etude.tools.course;

/** A tree as text: a node on each line, with two spaces of indent for each level. */
final class IndentedTree {
    /** Beyond this a line shows its depth as a number, or the text of a long chain would grow with its square. */
    private static final int MAX_INDENTED_DEPTH = 200;

    private final StringBuilder text = new StringBuilder();

    void add(int depth, String line) {
        text.append("  ".repeat(Math.min(depth, MAX_INDENTED_DEPTH)));
        if (depth > MAX_INDENTED_DEPTH) {
            text.append('[').append(depth).append("] ");
        }
        text.append(line).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
