package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ABS;
import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.LESS_EQUAL;
import static etude.tools.generate.model.Operator.MAX;
import static etude.tools.generate.model.Operator.MIN;
import static etude.tools.generate.model.Operator.MULTIPLY;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.CHECKED_INT;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.COMPARISONS;
import static etude.tools.generate.policy.Trees.ORDERINGS;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.subtract;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Comparisons that value ranges can almost decide. Guards confine two parameters to intervals. Inside the guards, terms
 * over the parameters are compared with the extreme values that they really take, and the function is called at the
 * corners of the intervals and just outside them. So a range that is too narrow by one changes the result.
 */
final class RangePolicy extends PieceGenerator {
    /** The bounds are included. A bound at the limit of the type needs no guard. */
    private record Interval(Variable variable, long low, long high) {
        static Interval between(Variable variable, long one, long other) {
            return new Interval(variable, Math.min(one, other), Math.max(one, other));
        }
    }

    RangePolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        for (int i = 0; i < 2; i++) {
            guardedFunction(integerType());
        }
        // Most pieces divide by zero somewhere, which would crowd out the endings of the other policies.
        if (random.percent(70)) {
            piece.forgetFailures();
        }
        if (piece.has(LanguageFeature.CHECKED_INTEGERS)) {
            barelyOverflowing();
        }
    }

    /** A checked operation that overflows only at one corner of its intervals, where its check must stay. */
    private void barelyOverflowing() {
        Operator operator = random.pick(List.of(ADD, SUBTRACT, MULTIPLY));
        long right = edges.signed(random.percent(50) ? random.between(2, 9) : edges.powerOfTwo());
        long limit = (right > 0) == (operator == ADD) ? edges.largest() : edges.smallest();
        long left = switch (operator) {
            case ADD -> limit - right;
            case SUBTRACT -> limit + right;
            default -> (random.percent(50) ? edges.largest() : edges.smallest()) / right;
        };
        long beyond = left + (left < 0 ? -1 : 1);
        FunctionBuilder function = piece.function("overflow");
        Interval x = Interval.between(function.parameter("x", CHECKED_INT), beyond, random.percent(50) ? 0 : left);
        Interval y = Interval.between(function.parameter("y", CHECKED_INT), right, random.percent(50) ? 0 : right / 2);
        Expr result = cast(INT, apply(operator, x.variable(), y.variable()));
        DefinedFunction callee =
                function.returning(within(x, within(y, random.percent(80) ? result : multiply(result, 0))));
        piece.show(callee, left, right);
        piece.show(callee, beyond, right);
    }

    private void guardedFunction(Type type) {
        FunctionBuilder function = piece.function("confine");
        Interval x = interval(function.parameter("x", type));
        Interval y = interval(function.parameter("y", type));
        List<List<Long>> corners = new ArrayList<>();
        for (long first : List.of(x.low(), x.high())) {
            corners.add(List.of(first, y.low()));
            corners.add(List.of(first, y.high()));
        }
        corners.add(List.of(inside(x), inside(y)));
        List<Expr> uses = new ArrayList<>();
        for (int i = 0; i < (type == INT ? 6 : 2); i++) {
            Expr term = random.percent(70) ? term(x.variable(), y.variable()) : term(y.variable(), x.variable());
            uses.addAll(uses(term, valuesAt(corners, function.parameters(), term)));
        }
        uses.addAll(uses(x.variable(), List.of(x.low(), x.high())));
        uses.add(portable.bit(portable.compare(random.pick(COMPARISONS), x.variable(), y.variable())));
        Expr body = checksum(uses);
        if (random.percent(25)) {
            body = guarded(portable.compare(random.pick(COMPARISONS), x.variable(), y.variable()), body, x);
        }
        DefinedFunction callee = function.returning(within(x, within(y, body)));
        corners.forEach(corner -> piece.show(callee, corner.get(0), corner.get(1)));
        piece.show(callee, edges.wrap(x.low() - 1), inside(y));
        piece.show(callee, edges.wrap(x.high() + 1), inside(y));
        piece.show(callee, inside(x), edges.wrap(random.percent(50) ? y.low() - 1 : y.high() + 1));
    }

    private Interval interval(Variable variable) {
        long one = random.percent(50) ? random.between(-1, 1) : edges.any();
        long other = random.<Long>weighted()
                .add(4, () -> edges.wrap(one + random.between(-20, 20)))
                .add(2, edges::largest)
                .add(1, edges::smallest)
                .add(2, edges::any)
                .choose();
        return Interval.between(variable, one, other);
    }

    /** A value next to zero, if the interval has one, and otherwise one of its ends. */
    private long inside(Interval interval) {
        return Math.max(interval.low(), Math.min(random.between(-1, 1), interval.high()));
    }

    private Expr within(Interval interval, Expr body) {
        Expr result = body;
        if (random.percent(20)) {
            result = guarded(portable.compare(NOT_EQUAL, interval.variable(), inside(interval)), result, interval);
        }
        if (interval.high() < edges.largest()) {
            result = bounded(interval, List.of(LESS_EQUAL, LESS, GREATER), interval.high(), 1, result);
        }
        if (interval.low() > edges.smallest()) {
            result = bounded(interval, List.of(GREATER_EQUAL, GREATER, LESS), interval.low(), -1, result);
        }
        return result;
    }

    /** A guard for one bound. The operators are the comparison that includes it, the strict one, and the opposite. */
    private Expr bounded(Interval interval, List<Operator> operators, long bound, int outward, Expr body) {
        Variable x = interval.variable();
        return switch (random.between(0, 3)) {
            case 0 -> guarded(portable.compare(operators.get(0), x, bound), body, interval);
            case 1 -> guarded(portable.compare(operators.get(1), x, bound + outward), body, interval);
            case 2 -> guarded(portable.compare(operators.get(2), number(x.type(), bound + outward), x), body, interval);
            default -> new If(portable.compare(operators.get(2), x, bound), outside(interval), body);
        };
    }

    private Expr guarded(Expr condition, Expr body, Interval interval) {
        return new If(condition, body, outside(interval));
    }

    /** Where a guard has failed, the opposite facts hold, and those of the other arm must not be used. */
    private Expr outside(Interval interval) {
        return checksum(uses(interval.variable(), List.of(interval.low(), interval.high())));
    }

    private Expr term(Expr x, Expr y) {
        Expr first = random.percent(20) ? term(x, y) : x;
        Expr second = random.percent(55) ? y : number(x.type(), random.percent(60) ? edges.divisor() : edges.any());
        return random.<Expr>weighted()
                .add(6, () -> apply(random.pick(List.of(ADD, SUBTRACT, MULTIPLY)), first, second))
                .add(1, () -> subtract(second, first))
                .add(3, () -> divide(first, second))
                .add(3, () -> portable.remainder(first, second))
                .add(1, () -> portable.negate(first))
                .add(2, () -> portable.select(portable.compare(random.pick(ORDERINGS), x, y), first, second))
                .add(1, piece.has(LanguageFeature.LIBRARY) && x.type() == INT, () -> apply(ABS, first))
                .add(1, piece.hasMinimum(), () -> apply(random.percent(50) ? MIN : MAX, first, second))
                .add(1, piece.has(LanguageFeature.BYTES), () -> cast(INT, cast(BYTE, first)))
                .addOneOf(1, realTypes(), real -> cast(x.type(), cast(real, first)))
                .choose();
    }

    private List<Long> valuesAt(List<List<Long>> points, List<Variable> parameters, Expr term) {
        return points.stream()
                .flatMap(point -> piece.valueOf(term, parameters, point).stream())
                .toList();
    }

    /** What would be folded, or done by a shift, if the term could not take the least or the greatest of its values. */
    private List<Expr> uses(Expr term, List<Long> values) {
        if (values.isEmpty()) {
            return List.of(term);
        }
        long least = Collections.min(values);
        long greatest = Collections.max(values);
        Expr third = random.<Expr>weighted()
                .add(2, () -> divide(term, edges.powerOfTwo()))
                .add(2, () -> portable.remainder(term, edges.powerOfTwo()))
                .add(2, () -> portable.bit(portable.compare(random.pick(COMPARISONS), term, 0)))
                .add(1, () -> divide(number(term.type(), 1000), term))
                .choose();
        return List.of(
                portable.bit(portable.compare(random.pick(COMPARISONS), term, least)),
                portable.bit(portable.compare(random.pick(COMPARISONS), term, greatest)),
                third);
    }
}
