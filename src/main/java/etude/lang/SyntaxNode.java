package etude.lang;

import etude.source.Span;
import java.util.List;

/**
 * A node of any language's syntax tree, as tools see it.
 *
 * @param label the construct, such as {@code Binary}
 * @param detail its operator, name or value, such as {@code +}; may be empty
 */
public record SyntaxNode(String label, String detail, Span span, List<SyntaxNode> children) {}
