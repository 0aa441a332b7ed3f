package etude.source;

import java.util.List;

/**
 * A node of any language's syntax tree, as tools see it.
 *
 * @param label the construct, such as {@code Binary}
 * @param detail its operator, name or value, such as {@code +}; may be empty
 * @param type the type of an expression, as the language writes it; empty for any other node
 */
public record SyntaxNode(String label, String detail, String type, Span span, List<SyntaxNode> children) {
    public SyntaxNode child(int index) {
        return children.get(index);
    }

    /** The children that have the given label. */
    public List<SyntaxNode> children(String construct) {
        return children.stream().filter(child -> child.label.equals(construct)).toList();
    }
}
