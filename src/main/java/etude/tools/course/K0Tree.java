package etude.tools.course;

import etude.driver.Compilation;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.SourceFile;
import etude.source.SyntaxNode;
import etude.source.TerminalText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The tree that the k0 course asks for, whose leaves are tokens. Each token is a child of the innermost node whose span
 * contains it.
 */
record K0Tree(String text, List<K0Tree> children) {
    static K0Tree of(SyntaxNode root, Compilation program) {
        Deque<Lexeme> tokens = new ArrayDeque<>(program.tokens());
        tokens.removeIf(token -> token.category() == Highlight.COMMENT);
        return attachTokens(root, tokens, program.source());
    }

    private static K0Tree attachTokens(SyntaxNode node, Deque<Lexeme> tokens, SourceFile source) {
        List<SyntaxNode> parts = new ArrayList<>(node.children());
        parts.sort(Comparator.comparingInt(part -> part.span().start()));
        List<K0Tree> children = new ArrayList<>();
        for (SyntaxNode part : parts) {
            children.addAll(leavesBefore(part.span().start(), tokens, source));
            children.add(attachTokens(part, tokens, source));
        }
        children.addAll(leavesBefore(node.span().end(), tokens, source));
        return new K0Tree(node.label() + ": " + children.size(), children);
    }

    private static List<K0Tree> leavesBefore(int offset, Deque<Lexeme> tokens, SourceFile source) {
        List<K0Tree> leaves = new ArrayList<>();
        while (!tokens.isEmpty() && tokens.element().span().start() < offset) {
            Lexeme token = tokens.remove();
            String text = TerminalText.printable(source.text(token.span()).replace("\n", "\\n"));
            leaves.add(new K0Tree(token.code() + " " + text, List.of()));
        }
        return leaves;
    }

    String outline() {
        IndentedTree outline = new IndentedTree();
        addTo(outline, 0);
        return outline.toString();
    }

    private void addTo(IndentedTree outline, int depth) {
        outline.add(depth, text);
        for (K0Tree child : children) {
            child.addTo(outline, depth + 1);
        }
    }

    /** The tree in the language of Graphviz. */
    String graph() {
        StringBuilder out = new StringBuilder("digraph tree {\n  ordering=out;\n  node [shape=box];\n");
        addTo(out, 0);
        return out.append("}\n").toString();
    }

    /** Numbers this node and its descendants, starting at {@code number}, and returns the first unused number. */
    private int addTo(StringBuilder out, int number) {
        String label = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
        out.append("  n" + number + " [label=\"" + label + "\"];\n");
        int next = number + 1;
        for (K0Tree child : children) {
            out.append("  n" + number + " -> n" + next + ";\n");
            next = child.addTo(out, next);
        }
        return next;
    }
}
