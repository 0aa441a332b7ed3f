package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ABS;
import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.AND;
import static etude.tools.generate.model.Operator.DIVIDE;
import static etude.tools.generate.model.Operator.MAX;
import static etude.tools.generate.model.Operator.MIN;
import static etude.tools.generate.model.Operator.MULTIPLY;
import static etude.tools.generate.model.Operator.OR;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.DOUBLE;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.COMPARISONS;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.either;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.print;
import static etude.tools.generate.policy.Trees.subtract;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.List;

/**
 * Floating-point code that the rules for integers would break: comparisons, their negations and selects on NaN and the
 * infinities, identities that lose the sign of a zero, and sums whose rounding depends on their order.
 */
final class RealPolicy extends PieceGenerator {
    private final Type type = random.pick(realTypes());

    RealPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        FunctionBuilder function = piece.function("contrast");
        List<Variable> variables = List.of(function.parameter("x", type), function.parameter("y", type));
        Variable total = function.local("total", Literal.of(0));
        for (int i = 0; i < 14; i++) {
            List<Variable> order = shuffled(variables);
            function.add(use(order.get(0), order.get(1), total));
        }
        DefinedFunction callee = function.returning(total);
        Expr notANumber = piece.opaque(Double.NaN, type);
        Expr negativeZero = piece.opaque(-0.0, type);
        Expr same = argument();
        List<List<Expr>> pairs = List.of(
                List.of(notANumber, argument()),
                List.of(argument(), notANumber),
                List.of(negativeZero, piece.opaque(0.0, type)),
                List.of(piece.opaque(0.0, type), negativeZero),
                List.of(same, same),
                List.of(argument(), argument()),
                List.of(argument(), argument()));
        pairs.forEach(pair -> piece.show(callee.call(pair)));
    }

    private Expr use(Expr x, Expr y, Variable total) {
        Expr condition = condition(x, y);
        return random.<Expr>weighted()
                .add(3, () -> assign(total, hash(total, portable.bit(condition))))
                .add(2, () -> either(condition, print(Literal.of(random.between(1, 9))), assign(total, add(total, 1))))
                .add(2, () -> print(portable.select(condition, x, y)))
                .add(1, () -> print(condition))
                .add(4, () -> print(arithmetic(x, y)))
                .add(1, () -> assign(total, hash(total, cast(INT, x))))
                .choose();
    }

    private Expr condition(Expr x, Expr y) {
        Expr other = random.pick(List.of(y, y, y, y, x, number(type, 0)));
        Expr comparison = portable.compare(random.pick(COMPARISONS), x, other);
        Expr second = portable.compare(random.pick(COMPARISONS), x, other);
        return random.<Expr>weighted()
                .add(4, () -> comparison)
                .add(4, () -> portable.not(comparison))
                .add(1, () -> test(random.percent(50) ? AND : OR, comparison, second))
                .add(1, () -> portable.compare(random.pick(COMPARISONS), subtract(x, y), 0))
                .choose();
    }

    private Expr arithmetic(Expr x, Expr y) {
        Expr zero = number(type, 0);
        Expr large = number(type, 1L << (type == DOUBLE ? 53 : 24));
        Operator operator = random.pick(List.of(ADD, SUBTRACT, MULTIPLY, DIVIDE));
        return random.<Expr>weighted()
                .add(3, () -> apply(operator, x, zero))
                .add(2, () -> apply(operator, zero, x))
                .add(2, () -> apply(operator, x, x))
                .add(1, () -> hash(apply(operator, x, zero), apply(operator, x, portable.negate(zero))))
                .add(1, () -> portable.negate(subtract(x, y)))
                .add(1, () -> subtract(add(x, y), y))
                .add(2, () -> add(add(x, large), random.percent(50) ? number(type, 1) : portable.negate(large)))
                .add(1, () -> divide(x, random.between(2, 10)))
                .add(1, () -> add(multiply(x, y), portable.negate(multiply(y, x))))
                .add(2, piece.hasMinimum(), () -> apply(random.percent(50) ? MIN : MAX, x, y))
                .add(1, piece.has(LanguageFeature.LIBRARY), () -> apply(ABS, x))
                .choose();
    }

    private Expr argument() {
        double value = random.<Double>weighted()
                .add(4, () -> random.between(-40, 40) / (double) random.between(1, 10))
                .add(2, () -> edges.signed(1) * Double.POSITIVE_INFINITY)
                .add(2, () -> (double) edges.any())
                .choose();
        return piece.opaque(value, type);
    }
}
