package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ABS;
import static etude.tools.generate.model.Operator.AND;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.MAX;
import static etude.tools.generate.model.Operator.MIN;
import static etude.tools.generate.model.Operator.NEW_ARRAY;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.element;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.size;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.List;

/**
 * Look-ups in an array of constant size, with an index that a remainder, a minimum, a guard or a conversion confines.
 * Value ranges can remove such a bounds check, but many of the indices are confined at one end only, or one too widely.
 */
final class TablePolicy extends PieceGenerator {
    TablePolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        for (int i = 0; i < 3; i++) {
            int size = random.pick(List.of(2, 3, 4, 7, 8, 10, 16));
            DefinedFunction callee = lookUp(size);
            for (long x : List.of(0L, size - 1L, (long) size, -1L, edges.nearLimit(), edges.arbitrary())) {
                piece.show(callee, x);
            }
        }
    }

    private DefinedFunction lookUp(int size) {
        FunctionBuilder function = piece.function("lookUp");
        Variable x = function.parameter("x", INT);
        Variable table = function.local("table", Operation.of(NEW_ARRAY, new Type.Array(INT), Literal.of(size), x));
        Variable i = function.variable("i", INT);
        function.add(new For(
                i.name(), Literal.of(0), Literal.of(size), false, block(assign(element(table, i), hash(i, x)))));
        Expr bound = random.percent(25) ? size(table) : Literal.of(random.percent(80) ? size : size + 1);
        if (random.percent(30)) {
            function.add(assign(element(table, index(x, bound)), Literal.of(edges.small())));
        }
        Expr direct = element(table, x);
        Expr isBelow = portable.compare(LESS, x, bound);
        return function.returning(random.<Expr>weighted()
                .add(4, () -> element(table, index(x, bound)))
                .add(1, () -> new If(isBelow, direct, x))
                .add(2, () -> new If(portable.compare(LESS, x, 0), bound, new If(isBelow, direct, x)))
                .add(
                        1,
                        () -> new If(
                                test(AND, portable.compare(GREATER, x, random.between(-2, -1)), isBelow), direct, x))
                .choose());
    }

    /** An index that is less than the bound, but may be negative. */
    private Expr index(Expr x, Expr bound) {
        Expr last = add(bound, -1);
        return random.pick(List.of(
                portable.remainder(x, bound),
                portable.remainder(apply(ABS, x), bound),
                portable.remainder(multiply(x, x), bound),
                portable.remainder(add(portable.remainder(x, bound), bound), bound),
                portable.remainder(cast(INT, cast(BYTE, x)), bound),
                apply(MIN, x, last),
                apply(MAX, apply(MIN, x, last), Literal.of(0)),
                divide(portable.remainder(x, multiply(bound, 2)), 2)));
    }
}
