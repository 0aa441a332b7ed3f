package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.AND;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.COMPARISONS;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.either;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.print;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Flags that one branch sets and a later one tests, so that jumps can be threaded through the test. Only some paths set
 * a flag to a constant, work lies between the branches, and in a loop a flag comes from the previous iteration.
 */
final class FlagPolicy extends PieceGenerator {
    private final FunctionBuilder function = piece.function("decide");
    private final List<Variable> inputs = several(3, () -> function.parameter("x", INT));

    FlagPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        DefinedFunction callee = function.returning(
                piece.has(LanguageFeature.VARIABLES) ? statements() : checksum(several(4, this::expression)));
        for (int i = 0; i < 8; i++) {
            piece.show(callee, random.between(-2, 2), random.between(-2, 2), random.between(-2, 2));
        }
    }

    private Expr expression() {
        Expr flag = new If(condition(inputs), flagValue(BOOL, inputs), flagValue(BOOL, inputs));
        Expr state = new If(flag, flagValue(INT, inputs), flagValue(INT, inputs));
        return new If(random.percent(50) ? flag : isSet(state), random.pick(inputs), Literal.of(edges.small()));
    }

    private Expr statements() {
        Variable total = function.local("total", random.pick(inputs));
        Variable i = function.local("i", Literal.of(0));
        List<Variable> flags = Stream.of(BOOL, BOOL, INT)
                .map(type -> function.local("flag", flagValue(type, inputs)))
                .toList();
        List<Variable> values = new ArrayList<>(inputs);
        values.add(i);
        List<Expr> body = new ArrayList<>();
        for (int pair = 0; pair < 3; pair++) {
            Variable flag = random.pick(flags);
            List<Expr> steps = new ArrayList<>();
            steps.add(either(
                    condition(values),
                    set(flag, total, values),
                    random.percent(60) ? set(flag, total, values) : Block.EMPTY));
            if (random.percent(50)) {
                steps.add(work(total));
            }
            steps.add(either(
                    isSet(flag),
                    set(random.pick(flags), total, values),
                    random.percent(50) ? work(total) : Block.EMPTY));
            body.addAll(random.percent(75) ? steps : shuffled(steps));
        }
        if (random.percent(60)) {
            body.add(assign(i, add(i, 1)));
            Expr isEarly = portable.compare(LESS, i, random.between(2, 4));
            Expr condition = random.percent(70) ? isEarly : test(AND, isSet(random.pick(flags)), isEarly);
            function.add(new Loop(Loop.Kind.WHILE, condition, new Block(body)));
        } else {
            body.forEach(function::add);
        }
        return checksum(List.of(total, i, portable.bit(isSet(random.pick(flags)))));
    }

    private Expr set(Variable flag, Variable total, List<Variable> values) {
        Expr assignment = assign(flag, flagValue(flag.type(), values));
        return random.percent(75) ? block(work(total), assignment) : assignment;
    }

    /** A division or a print keeps the branch from becoming a select. */
    private Expr work(Variable total) {
        return random.<Expr>weighted()
                .add(3, () -> assign(total, hash(total, Literal.of(random.between(1, 99)))))
                .add(2, () -> assign(total, add(total, divide(total, add(random.pick(inputs), 5)))))
                .add(1, piece.has(LanguageFeature.SIDE_EFFECTS), () -> print(total))
                .choose();
    }

    private Expr flagValue(Type type, List<Variable> values) {
        if (random.percent(20)) {
            return type == BOOL ? condition(values) : random.pick(values);
        }
        return type == BOOL ? Literal.of(random.percent(50)) : Literal.of(random.between(0, 2));
    }

    private Expr isSet(Expr flag) {
        if (flag.type() == INT) {
            return portable.compare(random.pick(COMPARISONS), flag, random.between(0, 2));
        }
        return random.percent(70) ? flag : portable.not(flag);
    }

    private Expr condition(List<Variable> values) {
        List<Variable> order = shuffled(values);
        return portable.compare(
                random.pick(COMPARISONS), order.get(0), random.percent(50) ? order.get(1) : Literal.of(0));
    }
}
