package etude.tools.course;

/** A tree as text: a node on each line, with two spaces of indent for each level. */
final class IndentedTree {
    /**
     * A deeper line shows its depth as a number. Otherwise the size of the text would be quadratic in the depth of the
     * tree.
     */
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
