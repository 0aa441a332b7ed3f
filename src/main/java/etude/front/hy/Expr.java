package etude.front.hy;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The expressions of hy, which has no statements. */
sealed interface Expr extends Node {
    record IntLiteral(long value, Span span) implements Expr {}

    record BoolLiteral(boolean value, Span span) implements Expr {}

    record Name(Identifier name, Span span) implements Expr {}

    record Call(Identifier function, List<Expr> arguments, Span span) implements Expr {}

    record Negate(Expr operand, Span span) implements Expr {}

    record Not(Expr operand, Span span) implements Expr, Node.Negation {}

    record Binary(Expr left, Operator operator, Span operatorSpan, Expr right, Span span) implements Expr, Node.Infix {
        @Override
        public boolean isDecidedBy(boolean left) {
            return operator == (left ? Operator.OR : Operator.AND);
        }
    }

    record Assign(Expr target, Span operatorSpan, Expr value, Span span) implements Expr {}

    /** A declaration. The parser accepts one only as an item of a block. */
    record Var(Identifier name, @Nullable TypeExpr type, Expr initializer, Span span) implements Expr {}

    /** A sequence of items. A {@code semicolon} after the last one drops its value. */
    record Block(List<Expr> items, @Nullable Span semicolon, Span span) implements Expr {
        /** The item that gives the block its value; null if the value is {@code Unit} for want of one. */
        @Nullable
        Expr result() {
            return items.isEmpty() || semicolon != null ? null : items.get(items.size() - 1);
        }
    }

    record If(Expr condition, Expr then, @Nullable Expr otherwise, Span span) implements Expr {}

    record While(Expr condition, Expr body, Span span) implements Expr {}

    record Break(Span span) implements Expr {}

    record Continue(Span span) implements Expr {}

    record Return(@Nullable Expr value, Span span) implements Expr {}

    record AddressOf(Expr operand, Span span) implements Expr {}

    record Dereference(Expr pointer, Span span) implements Expr {}

    record New(TypeExpr type, Expr value, Span span) implements Expr {}

    record Delete(Expr pointer, Span span) implements Expr {}

    record Parenthesized(Expr inner, Span span) implements Expr, Node.Grouping {}

    /** Stands where a syntax error left no expression. */
    record Missing(Span span) implements Expr {}

    /** This expression without the parentheses around it. */
    default Expr bare() {
        return this instanceof Parenthesized parentheses ? parentheses.inner().bare() : this;
    }
}
