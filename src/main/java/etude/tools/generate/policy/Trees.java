package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.ASSIGN;
import static etude.tools.generate.model.Operator.CAST;
import static etude.tools.generate.model.Operator.DIVIDE;
import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.INDEX;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.LESS_EQUAL;
import static etude.tools.generate.model.Operator.MULTIPLY;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.Operator.PRINT;
import static etude.tools.generate.model.Operator.SIZE;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.List;

/** Short ways to write the trees that are the same in every language. A number takes the type of the other operand. */
final class Trees {
    static final List<Operator> ORDERINGS = List.of(LESS, LESS_EQUAL, GREATER, GREATER_EQUAL);
    static final List<Operator> COMPARISONS = List.of(LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL);

    private Trees() {}

    static Expr number(Type type, long value) {
        return type.isReal() ? new Literal((double) value, type) : new Literal(value, type);
    }

    static Expr add(Expr left, Expr right) {
        return apply(ADD, left, right);
    }

    static Expr add(Expr left, long right) {
        if (right == 0) {
            return left;
        }
        boolean subtracts = right < 0 && right > Integer.MIN_VALUE;
        return apply(subtracts ? SUBTRACT : ADD, left, number(left.type(), subtracts ? -right : right));
    }

    static Expr subtract(Expr left, Expr right) {
        return apply(SUBTRACT, left, right);
    }

    static Expr multiply(Expr left, Expr right) {
        return apply(MULTIPLY, left, right);
    }

    static Expr multiply(Expr left, long right) {
        return multiply(left, number(left.type(), right));
    }

    static Expr divide(Expr left, Expr right) {
        return apply(DIVIDE, left, right);
    }

    static Expr divide(Expr left, long right) {
        return divide(left, number(left.type(), right));
    }

    static Expr cast(Type type, Expr value) {
        return value.type().equals(type) ? value : Operation.of(CAST, type, value);
    }

    static Expr element(Expr array, Expr index) {
        return Operation.of(INDEX, ((Type.Array) array.type()).element(), array, index);
    }

    static Expr size(Expr array) {
        return Operation.of(SIZE, INT, array);
    }

    static Expr assign(Expr place, Expr value) {
        return statement(ASSIGN, place, value);
    }

    static Expr print(Expr value) {
        return statement(PRINT, value);
    }

    static Expr either(Expr condition, Expr statement, Expr otherwise) {
        return new If(condition, new Block(Block.itemsOf(statement)), new Block(Block.itemsOf(otherwise)));
    }

    /** One step of a polynomial hash. Its result changes with either operand, and with the order of the steps. */
    static Expr hash(Expr sum, Expr item) {
        return add(multiply(sum, 31), item);
    }

    /** One integer that depends on all of these, and on their order. */
    static Expr checksum(List<? extends Expr> items) {
        return items.stream().map(item -> cast(INT, item)).reduce(Trees::hash).orElseThrow();
    }
}
