package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.Operator.RETURN;
import static etude.tools.generate.model.TreeFactory.onlyIf;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.Type.Basic.CHECKED_INT;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.print;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * A loop-invariant operation that can fail, in a loop that may never reach it: the loop runs no iteration, a guard skips
 * the operation, or an exit comes first. If the loop does reach it, the error must come after what the loop has printed.
 */
final class InvariantPolicy extends PieceGenerator {
    InvariantPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        for (int i = 0; i < 2; i++) {
            DefinedFunction callee = loop(integerType());
            piece.show(callee, random.between(2, 5), random.between(0, 3), edges.any(), edges.divisor());
            piece.show(callee, random.between(-1, 0), 0, edges.largest(), 0);
            piece.show(callee, random.between(2, 5), 9, edges.largest(), 0);
            if (random.percent(50)) {
                piece.show(callee, random.between(3, 5), random.between(1, 2), edges.largest(), 0);
            }
        }
    }

    private DefinedFunction loop(Type type) {
        FunctionBuilder function = piece.function("hoist");
        Variable n = function.parameter("n", INT);
        Variable delay = function.parameter("delay", INT);
        Variable x = function.parameter("x", type);
        Variable d = function.parameter("d", type);
        Variable total = function.local("total", n);
        Variable i = function.local("i", Literal.of(0));
        Expr isSafe = random.pick(List.of(
                portable.compare(NOT_EQUAL, d, 0),
                portable.compare(GREATER_EQUAL, i, delay),
                portable.compare(LESS, delay, n)));
        Expr invariant = random.<Expr>weighted()
                .add(2, () -> divide(x, d))
                .add(1, () -> portable.remainder(x, d))
                .add(3, type == CHECKED_INT, () -> add(x, random.between(1, 9)))
                .choose();
        Expr use = assign(total, hash(total, cast(INT, invariant)));
        List<Expr> body = new ArrayList<>();
        if (piece.has(LanguageFeature.SIDE_EFFECTS) && random.percent(40)) {
            body.add(print(i));
        }
        body.addAll(random.<List<Expr>>weighted()
                .add(3, () -> List.of(onlyIf(isSafe, use)))
                .add(
                        2,
                        piece.has(LanguageFeature.EARLY_RETURN),
                        () -> List.of(onlyIf(portable.not(isSafe), statement(RETURN, i)), use))
                .add(3, () -> List.of(use))
                .choose());
        body.add(assign(i, add(i, 1)));
        function.add(countUpTo(n, i, new Block(body)));
        return function.returning(total);
    }

    /** In a loop that tests at its end, the invariant is in the header, from which an optimizer dares to hoist more. */
    private Loop countUpTo(Variable limit, Variable counter, Block body) {
        if (!piece.has(LanguageFeature.DO_LOOPS) || random.percent(50)) {
            return new Loop(Loop.Kind.WHILE, portable.compare(LESS, counter, limit), body);
        }
        return piece.has(LanguageFeature.FOR_LOOPS)
                ? new Loop(Loop.Kind.DO_WHILE, portable.compare(LESS, counter, limit), body)
                : new Loop(Loop.Kind.REPEAT_UNTIL, portable.compare(GREATER_EQUAL, counter, limit), body);
    }
}
