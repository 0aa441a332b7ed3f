package etude.tools.generate.model;

import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A node of a program. A statement is an expression of type unit, so there is one kind of tree, which
 * {@link #children()} and {@link #withChildren} can walk and rebuild without a case for each node. Any tree can be
 * built; the {@link Evaluator} rejects the invalid ones.
 */
public sealed interface Expr {
    Type type();

    /** The nodes directly below this one. */
    default List<Expr> children() {
        return List.of();
    }

    /** A copy with other children. Their number may differ only for a block, a call and an operation. */
    default Expr withChildren(List<Expr> children) {
        return this;
    }

    /** This node and all below it, parents first. */
    default List<Expr> nodes() {
        List<Expr> nodes = new ArrayList<>();
        collect(this, nodes);
        return nodes;
    }

    private static void collect(Expr expr, List<Expr> nodes) {
        nodes.add(expr);
        for (Expr child : expr.children()) {
            collect(child, nodes);
        }
    }

    /** The names of the variables and functions that this tree uses, whichever declarations they stand for. */
    default Set<String> mentions() {
        Set<String> names = new LinkedHashSet<>();
        for (Expr node : nodes()) {
            if (node instanceof Variable variable) {
                names.add(variable.name());
            } else if (node instanceof Call call) {
                names.add(call.name());
            }
        }
        return names;
    }

    /** Whether this is an operation with the given operator. */
    default boolean is(Operator operator) {
        return this instanceof Operation operation && operation.operator() == operator;
    }

    /** The values that have no Java class of their own. */
    enum Nothing {
        UNIT,
        NULL
    }

    /**
     * A constant: a {@code Long} for an integer, a byte or a character, a {@code Double} for any real, a {@code
     * Boolean}, a {@code String}, or {@link Nothing#NULL}. A number may be negative.
     */
    record Literal(Object value, Type type) implements Expr {
        public static Literal of(long value) {
            return new Literal(value, Basic.INT);
        }

        public static Literal of(boolean value) {
            return new Literal(value, Basic.BOOL);
        }

        /** A number as it is written in a program's input. */
        public String asInput() {
            return value instanceof Double real ? RealText.plain(real) : value.toString();
        }

        /** The simplest value of a type, if the type has literals. */
        public static Optional<Literal> simplest(Type type) {
            if (!(type instanceof Basic basic)) {
                return type instanceof Type.OrNull ? Optional.of(new Literal(Nothing.NULL, type)) : Optional.empty();
            }
            return switch (basic) {
                case UNIT -> Optional.empty();
                case BOOL -> Optional.of(of(false));
                case INT, CHECKED_INT, BYTE -> Optional.of(new Literal(0L, type));
                case CHAR -> Optional.of(new Literal((long) 'a', type));
                case FLOAT, STRICT_FLOAT, DOUBLE -> Optional.of(new Literal(0.0, type));
                case STRING -> Optional.of(new Literal("", type));
            };
        }
    }

    /** A use of a variable, or of a function as a value. It also serves as the declaration of a parameter. */
    record Variable(String name, Type type) implements Expr {}

    record Operation(Operator operator, List<Expr> children, Type type) implements Expr {
        public Operation {
            children = List.copyOf(children);
        }

        public static Operation of(Operator operator, Type type, Expr... operands) {
            return new Operation(operator, List.of(operands), type);
        }

        public Expr operand(int index) {
            return children.get(index);
        }

        @Override
        public Expr withChildren(List<Expr> children) {
            return new Operation(operator, children, type);
        }
    }

    /** A call of the variable of that name, or else of the function with that name and the arguments' types. */
    record Call(String name, List<Expr> children, Type type) implements Expr {
        public Call {
            children = List.copyOf(children);
        }

        /** The type that the callee must have. */
        public Type.Signature signature() {
            return new Type.Signature(children.stream().map(Expr::type).toList(), type);
        }

        @Override
        public Expr withChildren(List<Expr> children) {
            return new Call(name, children, type);
        }
    }

    /** A scope. All its items but the last are statements, and the last gives its value. */
    record Block(List<Expr> children) implements Expr {
        /** The statement that does nothing. */
        public static final Block EMPTY = new Block(List.of());

        public Block {
            children = List.copyOf(children);
        }

        /** The items of a block. Any other expression counts as a block of one. */
        public static List<Expr> itemsOf(Expr expr) {
            return expr instanceof Block ? expr.children() : List.of(expr);
        }

        @Override
        public Type type() {
            return children.isEmpty()
                    ? Basic.UNIT
                    : children.get(children.size() - 1).type();
        }

        @Override
        public Expr withChildren(List<Expr> children) {
            return new Block(children);
        }
    }

    /** Declares a variable, of the type of its initial value, for the rest of the block of which this is an item. */
    record Declare(String name, Expr initial) implements Expr {
        public Variable variable() {
            return new Variable(name, initial.type());
        }

        @Override
        public Type type() {
            return Basic.UNIT;
        }

        @Override
        public List<Expr> children() {
            return List.of(initial);
        }

        @Override
        public Expr withChildren(List<Expr> children) {
            return new Declare(name, children.get(0));
        }
    }

    /**
     * A choice between two values or statements. A missing {@code else} is {@link Block#EMPTY}.
     *
     * @param isWhen whether this and the choices in its {@code else} are written as one "when"
     */
    record If(Expr condition, Expr then, Expr otherwise, boolean isWhen) implements Expr {
        public If(Expr condition, Expr then, Expr otherwise) {
            this(condition, then, otherwise, false);
        }

        @Override
        public Type type() {
            return then.type();
        }

        @Override
        public List<Expr> children() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public Expr withChildren(List<Expr> children) {
            return new If(children.get(0), children.get(1), children.get(2), isWhen);
        }
    }

    record Loop(Kind kind, Expr condition, Expr body) implements Expr {
        /** When the condition is tested, and which outcome ends the loop. */
        public enum Kind {
            WHILE,
            DO_WHILE,
            REPEAT_UNTIL
        }

        @Override
        public Type type() {
            return Basic.UNIT;
        }

        @Override
        public List<Expr> children() {
            return List.of(condition, body);
        }

        @Override
        public Expr withChildren(List<Expr> children) {
            return new Loop(kind, children.get(0), children.get(1));
        }
    }

    /** A loop over a range of integers, whose variable cannot be assigned. */
    record For(String name, Expr from, Expr to, boolean isInclusive, Expr body) implements Expr {
        public Variable variable() {
            return new Variable(name, Basic.INT);
        }

        @Override
        public Type type() {
            return Basic.UNIT;
        }

        @Override
        public List<Expr> children() {
            return List.of(from, to, body);
        }

        @Override
        public Expr withChildren(List<Expr> children) {
            return new For(name, children.get(0), children.get(1), isInclusive, children.get(2));
        }
    }
}
