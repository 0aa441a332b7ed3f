package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ADD_ASSIGN;
import static etude.tools.generate.model.Operator.DECREMENT;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.INCREMENT;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.LESS_EQUAL;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.Operator.SUBTRACT_ASSIGN;
import static etude.tools.generate.model.TreeFactory.onlyIf;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;

import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a loop whose counter runs over an interval, in one of the many ways that mean the same: as {@code for}, {@code
 * while} or {@code do}, upward or downward, with a strict or an inclusive test, and with the bound on either side.
 */
final class CountedLoop {
    /** A bound, kept as a sum so that {@code n - 1 + 1} is written as {@code n}. */
    record Bound(Expr base, int offset) {
        Expr plus(int amount) {
            return base instanceof Literal literal
                    ? Literal.of((Long) literal.value() + offset + amount)
                    : add(base, offset + amount);
        }
    }

    private final FunctionBuilder function;
    private final RandomChoices random;
    private final Variable counter;
    private final Expr stride;
    private final boolean isFor;
    private final boolean isUpward;

    CountedLoop(FunctionBuilder function, RandomChoices random, Expr stride, boolean isUpward) {
        this.function = function;
        this.random = random;
        this.stride = stride;
        this.isUpward = isUpward;
        this.isFor = isUpward && hasUnitStride() && random.percent(55);
        this.counter = isFor ? function.variable("i", INT) : function.local("i", Literal.of(0));
    }

    Variable counter() {
        return counter;
    }

    /** The counter of a {@code for} loop is stepped after a {@code continue}, and is not visible after the loop. */
    boolean isFor() {
        return isFor;
    }

    boolean isUpward() {
        return isUpward;
    }

    private boolean hasUnitStride() {
        return stride.equals(Literal.of(1));
    }

    /** The statements of the loop, whose counter is at least {@code first} and less than {@code limit}. */
    List<Expr> around(Bound first, Bound limit, List<Expr> body) {
        // A programmer who runs one element too far has usually written <= for <.
        boolean isInclusive = random.percent(limit.offset() > 0 ? 80 : 50);
        if (isFor) {
            return List.of(new For(
                    counter.name(), first.plus(0), limit.plus(isInclusive ? -1 : 0), isInclusive, new Block(body)));
        }
        List<Expr> statements = new ArrayList<>(List.of(assign(counter, isUpward ? first.plus(0) : limit.plus(-1))));
        Expr bound = isUpward ? limit.plus(isInclusive ? -1 : 0) : first.plus(isInclusive ? 0 : -1);
        Expr condition =
                condition(isInclusive, isUpward && random.percent(25) ? function.local("bound", bound) : bound);
        List<Expr> stepped = new ArrayList<>(body);
        stepped.add(step());
        if (random.percent(70)) {
            statements.add(new Loop(Loop.Kind.WHILE, condition, new Block(stepped)));
        } else {
            Expr loop = new Loop(Loop.Kind.DO_WHILE, condition, new Block(stepped));
            statements.add(random.percent(50) ? onlyIf(condition, loop) : loop);
        }
        return statements;
    }

    private Expr condition(boolean isInclusive, Expr bound) {
        if (!isInclusive && hasUnitStride() && random.percent(25)) {
            return test(NOT_EQUAL, counter, bound);
        }
        Expr low = isUpward ? counter : bound;
        Expr high = isUpward ? bound : counter;
        return random.percent(isUpward ? 85 : 15)
                ? test(isInclusive ? LESS_EQUAL : LESS, low, high)
                : test(isInclusive ? GREATER_EQUAL : GREATER, high, low);
    }

    private Expr step() {
        return hasUnitStride() && random.percent(50)
                ? statement(isUpward ? INCREMENT : DECREMENT, counter)
                : statement(isUpward ? ADD_ASSIGN : SUBTRACT_ASSIGN, counter, stride);
    }
}
