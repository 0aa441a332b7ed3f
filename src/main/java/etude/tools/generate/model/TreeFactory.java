package etude.tools.generate.model;

import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.UNIT;

import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to write the commonest trees. */
public final class TreeFactory {
    private TreeFactory() {}

    /** An operation whose result has the type of its first operand. */
    public static Expr apply(Operator operator, Expr... operands) {
        return Operation.of(operator, operands[0].type(), operands);
    }

    public static Expr test(Operator operator, Expr... operands) {
        return Operation.of(operator, BOOL, operands);
    }

    public static Expr statement(Operator operator, Expr... operands) {
        return Operation.of(operator, UNIT, operands);
    }

    public static Expr plus(Expr number, long amount) {
        return apply(amount < 0 ? Operator.SUBTRACT : Operator.ADD, number, Literal.of(Math.abs(amount)));
    }

    public static Expr block(Expr... items) {
        return new Block(List.of(items));
    }

    /** Statements and then a value, which needs no block if it is alone. */
    public static Expr sequence(List<Expr> statements, Expr value) {
        return statements.isEmpty()
                ? value
                : new Block(Stream.concat(statements.stream(), Stream.of(value)).toList());
    }

    public static Expr onlyIf(Expr condition, Expr statement) {
        return new If(condition, block(statement), Block.EMPTY);
    }
}
