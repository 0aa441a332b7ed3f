package etude.front.ek;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;

/** The expressions of ek. */
sealed interface Expr extends Node {
    /** Directly inside a {@link Negate}, the value may be 2147483648. */
    record IntLiteral(long value, Span span) implements Expr {}

    record FloatLiteral(String text, Span span) implements Expr {}

    record BoolLiteral(boolean value, Span span) implements Expr {}

    record Name(Identifier name, Span span) implements Expr {}

    record Assign(Identifier name, Expr value, Span span) implements Expr {}

    record Call(Identifier function, List<Expr> arguments, Span span) implements Expr {}

    record Negate(Expr operand, Span span) implements Expr {}

    record Not(Expr operand, Span span) implements Expr, Node.Negation {}

    record Cast(Decl.Type target, Expr operand, Span span) implements Expr {}

    record Binary(Expr left, Operator operator, Span operatorSpan, Expr right, Span span) implements Expr, Node.Infix {
        /** Not even {@code &&} and {@code ||} short-circuit. */
        @Override
        public boolean isDecidedBy(boolean left) {
            return false;
        }
    }

    record Parenthesized(Expr inner, Span span) implements Expr, Node.Grouping {}

    /** Stands where a syntax error left no expression. */
    record Missing(Span span) implements Expr {}

    /** This expression without the parentheses around it. */
    default Expr bare() {
        return this instanceof Parenthesized parentheses ? parentheses.inner().bare() : this;
    }
}
