package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.RANGE;
import static etude.front.k0.syntax.K0Token.SAFE_DOT;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The expressions of k0, and the jumps, blocks and ranges that stand in their place within some of them. */
public sealed interface Expr extends Stmt {
    /** A value that is written out. */
    sealed interface Literal extends Expr {}

    record IntLiteral(long value, Span span) implements Literal {}

    record RealLiteral(double value, Span span) implements Literal {}

    record CharLiteral(char value, Span span) implements Literal {}

    record BoolLiteral(boolean value, Span span) implements Literal {}

    record StringLiteral(String value, Span span) implements Literal {}

    record NullLiteral(Span span) implements Literal {}

    /** A string with templates. The text between them is among the parts, as literals. */
    record Template(List<Expr> parts, Span span) implements Expr {}

    record Name(Identifier name, Span span) implements Expr {}

    record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}

    record Index(Expr receiver, Expr index, Span span) implements Expr {}

    /** {@code receiver.name} or {@code receiver?.name}. The receiver may be a mere qualifier, such as {@code Math}. */
    record Member(Expr receiver, K0Token dot, Span dotSpan, Identifier name, Span span) implements Expr {
        public boolean isSafe() {
            return dot == SAFE_DOT;
        }
    }

    /** {@code x++} or {@code x--}. */
    record Increment(Expr target, K0Token operator, Span span) implements Expr {}

    /** {@code operand!!}. */
    record NotNull(Expr operand, Span span) implements Expr {}

    record Negate(Expr operand, Span span) implements Expr {}

    record Not(Expr operand, Span span) implements Expr, Node.Negation {}

    record Cast(Identifier type, Expr operand, Span span) implements Expr {}

    record Binary(Expr left, Operator operator, Span operatorSpan, Expr right, Span span) implements Expr, Node.Infix {
        @Override
        public boolean isDecidedBy(boolean left) {
            return operator == (left ? Operator.OR : Operator.AND);
        }
    }

    record Elvis(Expr left, Expr right, Span span) implements Expr {}

    record In(Expr value, Range range, Span span) implements Expr {}

    /** Stands only after {@code in}. */
    record Range(Expr from, K0Token operator, Expr to, Span span) implements Expr {
        public boolean isInclusive() {
            return operator == RANGE;
        }
    }

    /** {@code Array<T>(size) { element }}. */
    record NewArray(@Nullable TypeExpr elementType, Expr size, Expr element, Span span) implements Expr {}

    /** An {@code if} or a {@code when}, which takes the first branch that has a successful test. */
    sealed interface Choice extends Expr {
        /** What the tests are compared with. Without one, they are conditions. */
        default @Nullable Expr subject() {
            return null;
        }

        List<Branch> branches();

        @Nullable
        Block otherwise();

        default boolean hasTest(boolean literal) {
            for (Branch branch : branches()) {
                for (Expr test : branch.tests()) {
                    if (test.isLiteral(literal)) {
                        return true;
                    }
                }
            }
            return false;
        }

        /** The blocks of all branches, {@code else} included. */
        default List<Expr> bodies() {
            List<Expr> bodies = new ArrayList<>();
            for (Branch branch : branches()) {
                bodies.add(branch.body());
            }
            Block otherwise = otherwise();
            if (otherwise != null) {
                bodies.add(otherwise);
            }
            return bodies;
        }
    }

    record Branch(List<Expr> tests, Block body, Span span) implements Node {}

    /** Each {@code else if} is one more branch. */
    record If(List<Branch> branches, @Nullable Block otherwise, Span span) implements Choice {}

    record When(
            @Nullable Expr subject,
            List<Branch> branches,
            @Nullable Block otherwise,
            Span span) implements Choice {}

    /** The body of a function, loop or branch. */
    record Block(List<Stmt> statements, Span span) implements Expr {
        /** The last statement, if it is an expression and so can give the block a value. */
        public @Nullable Expr result() {
            return !statements.isEmpty() && statements.get(statements.size() - 1) instanceof Expr last ? last : null;
        }

        /** The statements in front of the {@link #result}. */
        public List<Stmt> lead() {
            return result() == null ? statements : statements.subList(0, statements.size() - 1);
        }
    }

    /** Stands as a statement or on the right of {@code ?:}. */
    sealed interface Jump extends Expr {}

    record Return(@Nullable Expr value, Span span) implements Jump {}

    record Break(Span span) implements Jump {}

    record Continue(Span span) implements Jump {}

    record Parenthesized(Expr inner, Span span) implements Expr, Node.Grouping {}

    /** Stands where a syntax error left no expression. */
    record Missing(Span span) implements Expr {}

    /** This expression without the parentheses around it. */
    default Expr bare() {
        return this instanceof Parenthesized parentheses ? parentheses.inner().bare() : this;
    }

    /** Whether this is a literal, or a number with a minus sign. */
    default boolean isLiteral() {
        return bare() instanceof Negate negate
                ? negate.operand() instanceof IntLiteral || negate.operand() instanceof RealLiteral
                : bare() instanceof Literal;
    }

    default boolean isLiteral(boolean value) {
        return bare() instanceof BoolLiteral literal && literal.value() == value;
    }

    /** Whether this binds as tightly as a postfix operator, and so needs no parentheses in front of one. */
    default boolean isPostfix() {
        return !(this instanceof Binary
                || this instanceof Elvis
                || this instanceof In
                || this instanceof Negate
                || this instanceof Not
                || this instanceof Cast);
    }
}
