package etude.front.klein;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;

/** The expressions of Klein. */
sealed interface Expr extends Node {
    record IntegerLiteral(int value, Span span) implements Expr {}

    record BooleanLiteral(boolean value, Span span) implements Expr {}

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

    record If(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {}

    record Parenthesized(Expr inner, Span span) implements Expr, Node.Grouping {}

    /** Stands where a syntax error left no expression. */
    record Missing(Span span) implements Expr {}

    /** This expression without the parentheses around it. */
    default Expr bare() {
        return this instanceof Parenthesized parentheses ? parentheses.inner().bare() : this;
    }
}
