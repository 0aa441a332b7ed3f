package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.policy.Trees.COMPARISONS;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.multiply;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Division and remainder by constants, which become multiplications and shifts. The dividends lie next to multiples of
 * the divisor, near zero and near both limits, where a wrong multiplier or a missing correction first shows.
 */
final class DivisionPolicy extends PieceGenerator {
    DivisionPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        FunctionBuilder function = piece.function("split");
        Variable x = function.parameter("x", integerType());
        Set<Long> dividends = new LinkedHashSet<>(List.of(edges.smallest(), edges.largest(), -1L, edges.arbitrary()));
        List<Expr> results = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            long divisor = edges.divisor();
            results.add(divide(x, divisor));
            results.add(use(x, divisor));
            long multiple = random.percent(50) ? edges.nearLimit() / divisor * divisor : edges.small() * divisor;
            dividends.add(edges.wrap(multiple));
            dividends.add(edges.wrap(multiple - Long.signum(multiple)));
        }
        DefinedFunction callee = function.returning(checksum(results));
        dividends.forEach(dividend -> piece.show(callee, dividend));
        byVariable();
    }

    private Expr use(Expr x, long divisor) {
        Expr remainder = portable.remainder(x, divisor);
        Operator equality = random.percent(50) ? EQUAL : NOT_EQUAL;
        return random.<Expr>weighted()
                .add(4, () -> remainder)
                .add(3, () -> portable.bit(portable.compare(equality, remainder, 0)))
                .add(
                        2,
                        () -> portable.bit(
                                portable.compare(random.pick(COMPARISONS), remainder, random.between(-1, 1))))
                .add(1, () -> portable.bit(portable.compare(equality, multiply(divide(x, divisor), divisor), x)))
                .add(1, () -> divide(divide(x, divisor), edges.divisor()))
                .add(1, () -> multiply(x, divisor))
                .choose();
    }

    /** A target may divide in fewer bits when both operands are small, and must not trap on a divisor of -1. */
    private void byVariable() {
        FunctionBuilder function = piece.function("share");
        Type type = integerType();
        Variable x = function.parameter("x", type);
        Variable y = function.parameter("y", type);
        List<Expr> results = List.of(divide(x, y), portable.remainder(x, y), multiply(divide(x, y), 0), x, y);
        DefinedFunction callee = function.returning(
                checksum(random.percent(50) ? results : List.of(random.pick(results), random.pick(results))));
        piece.show(callee, edges.smallest(), -1);
        for (int i = 0; i < 6; i++) {
            piece.show(callee, edges.any(), edges.divisor());
        }
        if (random.percent(40)) {
            piece.show(callee, edges.any(), 0);
        }
    }
}
