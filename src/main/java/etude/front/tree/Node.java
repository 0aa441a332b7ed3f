package etude.front.tree;

import etude.source.Span;

/**
 * A node of an abstract syntax tree (AST). Nodes are records, and tools show a tree by reading their components, so a component should
 * be a node, a list of nodes, a span, or something whose {@code toString} is fit to show. It may be null.
 */
public interface Node {
    Span span();

    /** Parentheses. The tree keeps them for the sake of messages, but tools show only what is inside. */
    interface Grouping extends Node {
        Node inner();
    }

    /** A logical "not". As a condition, it only swaps the two ways out of its operand. */
    interface Negation extends Node {
        Node operand();
    }

    /** A binary operation. */
    interface Infix extends Node {
        Node left();

        Node right();

        /** Whether this value of the left operand is the result, so that the right operand is skipped. */
        boolean isDecidedBy(boolean left);

        default boolean shortCircuits() {
            return isDecidedBy(true) || isDecidedBy(false);
        }
    }
}
