package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.AND;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.LESS_EQUAL;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.ORDERINGS;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.List;

/**
 * Loops whose counter comes close to a limit of its type, or wraps around. The loop tests the counter's sign and
 * divides it, which an optimizer may simplify only if the counter cannot wrap.
 */
final class CounterPolicy extends PieceGenerator {
    CounterPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        for (int i = 0; i < 3; i++) {
            counter();
        }
        if (piece.has(LanguageFeature.FOR_LOOPS)) {
            range();
        }
    }

    private void counter() {
        FunctionBuilder function = piece.function("advance");
        Variable n = function.parameter("n", INT);
        Variable limit = function.parameter("limit", INT);
        Variable from = function.parameter("from", INT);
        boolean isUpward = random.percent(75);
        long end = isUpward ? edges.largest() : edges.smallest();
        long stride = random.percent(65) ? random.pick(List.of(1, 1, 2, 3)) : edges.largest() / random.between(2, 5);
        long step = isUpward ? stride : -stride;
        long start = stride > 3
                ? random.between(0, 3)
                : end - step * random.between(1, 4) - (long) Long.signum(step) * random.between(0, 1);
        Type type = integerType();

        Recurrence loop = new Recurrence(piece, function);
        Variable i = loop.variable("i", random.percent(75) ? number(type, start) : cast(type, from));
        Variable trips = loop.variable("trips", Literal.of(0));
        Variable total = loop.variable("total", Literal.of(0));
        loop.update(i, random.percent(90) ? add(i, step) : add(multiply(i, random.between(2, 5)), 1));
        loop.update(trips, add(trips, 1));
        loop.update(total, checksum(List.of(total, use(i), use(i))));
        Expr isEarly = portable.compare(LESS, trips, n);
        Operator comparison = random.pick(
                isUpward ? List.of(LESS, LESS_EQUAL, NOT_EQUAL) : List.of(GREATER, GREATER_EQUAL, NOT_EQUAL));
        Expr bound = random.percent(60)
                ? cast(type, limit)
                : number(type, end - (long) Long.signum(step) * random.between(0, 1));
        Expr isInside = portable.compare(comparison, i, bound);
        Expr condition = random.pick(List.of(isEarly, test(AND, isInside, isEarly), test(AND, isEarly, isInside)));
        DefinedFunction callee = loop.repeatWhile(condition, checksum(List.of(total, trips, use(i))));
        for (int distance : List.of(0, 1, random.between(2, 6))) {
            piece.show(
                    callee, distance == 0 ? 9 : random.between(0, 9), end - (long) Long.signum(step) * distance, start);
        }
    }

    /** A {@code for} loop must stop at the largest integer, although no counter can be greater. */
    private void range() {
        FunctionBuilder function = piece.function("span");
        Variable from = function.parameter("from", INT);
        Variable to = function.parameter("limit", INT);
        Variable total = function.local("total", Literal.of(0));
        Variable i = function.variable("i", INT);
        Expr body = block(assign(total, hash(total, use(add(i, random.between(-1, 2))))));
        function.add(new For(i.name(), from, to, random.percent(60), body));
        DefinedFunction callee = function.returning(total);
        piece.show(callee, edges.largest() - random.between(0, 9), edges.largest());
        piece.show(callee, edges.smallest(), edges.smallest() + random.between(0, 9));
        piece.show(callee, edges.largest() - random.between(0, 2), edges.smallest() + random.between(1, 3));
        piece.show(callee, edges.smallest(), edges.smallest());
    }

    private Expr use(Expr counter) {
        return random.<Expr>weighted()
                .add(3, () -> portable.bit(portable.compare(random.pick(ORDERINGS), counter, random.between(-1, 0))))
                .add(1, () -> portable.bit(portable.compare(random.pick(ORDERINGS), add(counter, 1), counter)))
                .add(2, () -> divide(counter, 1L << random.between(1, 4)))
                .add(2, () -> portable.remainder(counter, 1L << random.between(1, 4)))
                .add(1, () -> counter)
                .choose();
    }
}
