package etude.front.simple;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;

/** The expressions of simple. The tree is as written: an {@code else if} is an {@link If} in a {@link Block}. */
sealed interface Expr extends Node {
    /** Its value is at most 2^31, and that only under a {@link Negate}. */
    record IntLiteral(long value, Span span) implements Expr {}

    record Name(Identifier name, Span span) implements Expr {}

    record Skip(Span span) implements Expr {}

    /** It has at least one item. */
    record Block(List<Expr> items, Span span) implements Expr {
        Expr last() {
            return items.get(items.size() - 1);
        }
    }

    record Assign(Identifier name, Expr value, Span span) implements Expr {}

    record Call(Identifier function, List<Expr> arguments, Span argumentList, Span span) implements Expr {}

    /** Its span takes in its parentheses. */
    record Binary(Expr left, Operator operator, Span operatorSpan, Expr right, Span span) implements Expr, Node.Infix {
        @Override
        public boolean isDecidedBy(boolean left) {
            return operator == (left ? Operator.CONDITIONAL_OR : Operator.CONDITIONAL_AND);
        }
    }

    record If(Expr condition, Block then, Block otherwise, Span span) implements Expr {}

    record While(Expr condition, Block body, Span span) implements Expr {}

    record Repeat(Block body, Expr condition, Span span) implements Expr {}

    /** Stands where a syntax error left no expression. */
    record Missing(Span span) implements Expr {}

    // The rest belong to the later edition.

    /** A declaration. It is legal only among the first items of a function's body. */
    record Local(Decl.Variable variable, Expr initializer, Span span) implements Expr {}

    record BoolLiteral(boolean value, Span span) implements Expr {}

    record Negate(Expr operand, Span span) implements Expr {}

    record Not(Expr operand, Span span) implements Expr, Node.Negation {}

    record Print(Expr operand, Span span) implements Expr {}

    record Space(Span span) implements Expr {}

    record Newline(Span span) implements Expr {}
}
