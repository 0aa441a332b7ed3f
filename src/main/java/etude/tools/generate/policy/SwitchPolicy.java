package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.AND;
import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.IN_RANGE;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.OR;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * A {@code when} or a chain of {@code else if} that can become a jump table or a search tree. Its labels are dense or
 * sparse, may repeat or overlap as ranges, and may lie at a limit of the type. The subject takes every label, the
 * values beside them, and values that equal a label only in their low bits.
 */
final class SwitchPolicy extends PieceGenerator {
    private static final int MOST_LABELS = 14;

    SwitchPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        boolean isDense = random.percent(65);
        List<Long> labels = labels(isDense);
        FunctionBuilder function = piece.function("dispatch");
        Variable subject = function.parameter("key", INT);
        Variable x = function.parameter("x", INT);
        DefinedFunction callee =
                function.returning(chain(function, subject, x, random.percent(50) ? labels : shuffled(labels)));
        long first = labels.get(0);
        long last = labels.get(labels.size() - 1);
        Set<Long> subjects = new LinkedHashSet<>(List.of(first - 1, last + 1, edges.smallest(), edges.largest()));
        subjects.add(random.pick(labels) + edges.signed(1L << Integer.SIZE));
        subjects.add(random.pick(labels) + edges.signed(1L << Byte.SIZE));
        if (isDense) {
            piece.show(sweep(callee), first, last - first + 1);
        } else {
            labels.forEach(label -> subjects.addAll(List.of(label, label + edges.signed(1))));
        }
        subjects.forEach(value -> piece.show(callee, edges.wrap(value), edges.small()));
    }

    /** In ascending order. Dense labels may still have a few gaps. */
    private List<Long> labels(boolean isDense) {
        int count = random.between(3, MOST_LABELS);
        long base = random.<Long>weighted()
                .add(5, () -> (long) random.between(0, 1))
                .add(3, () -> (long) random.between(-count, 100))
                .add(1, () -> edges.powerOfTwo() - count / 2)
                .add(1, edges::smallest)
                .add(1, () -> edges.largest() - count + 1)
                .choose();
        SortedSet<Long> labels = new TreeSet<>(List.of(base, base + count - 1));
        for (int i = 1; i < count - 1; i++) {
            if (random.percent(85)) {
                labels.add(isDense ? base + i : random.percent(50) ? edges.any() : random.between(-1000, 1000));
            }
        }
        return List.copyOf(labels);
    }

    private Expr chain(FunctionBuilder function, Variable subject, Variable x, List<Long> labels) {
        boolean isWhen = piece.has(LanguageFeature.WHEN) && random.percent(75);
        boolean isStatement = piece.has(LanguageFeature.VARIABLES) && random.percent(50);
        boolean isConstant = random.percent(30);
        int irregularPercent = random.pick(List.of(0, 10, 30));
        Variable result = isStatement ? function.local("result", x) : x;
        Supplier<Expr> arm = () -> {
            Expr value = isConstant
                    ? Literal.of(random.between(-99, 99))
                    : add(multiply(result, random.between(2, 9)), random.between(1, 99));
            return isStatement ? block(assign(result, value)) : value;
        };
        Expr chain = isStatement && random.percent(50) ? Block.EMPTY : arm.get();
        for (int i = labels.size() - 1; i >= 0; i--) {
            chain = new If(portable.compare(EQUAL, subject, labels.get(i)), arm.get(), chain, isWhen);
            if (random.percent(irregularPercent)) {
                chain = new If(irregularTest(subject, x, labels), arm.get(), chain, isWhen);
            }
        }
        if (!isStatement) {
            return chain;
        }
        function.add(chain);
        return result;
    }

    /** A repeated label, a range that may be empty, two labels, or a test that belongs in no table. */
    private Expr irregularTest(Variable subject, Variable x, List<Long> labels) {
        long label = random.pick(labels);
        Expr end = Literal.of(edges.wrap(label + random.between(-1, 3)));
        Expr isLabel = portable.compare(EQUAL, subject, label);
        return random.<Expr>weighted()
                .add(4, () -> isLabel)
                .add(6, piece.has(LanguageFeature.RANGE_TESTS), () -> test(IN_RANGE, subject, Literal.of(label), end))
                .add(
                        1,
                        () -> test(
                                AND,
                                portable.compare(GREATER_EQUAL, subject, label),
                                portable.compare(LESS, subject, end)))
                .add(1, () -> test(OR, isLabel, portable.compare(EQUAL, subject, random.pick(labels))))
                .add(1, () -> portable.compare(EQUAL, x, label))
                .choose();
    }

    /** Calls the function for consecutive subjects. Its result goes round the loop, as in an interpreter. */
    private DefinedFunction sweep(DefinedFunction callee) {
        FunctionBuilder function = piece.function("sweep");
        Variable from = function.parameter("from", INT);
        Variable n = function.parameter("n", INT);
        Recurrence loop = new Recurrence(piece, function);
        Variable i = loop.variable("i", Literal.of(0));
        Variable total = loop.variable("total", Literal.of(1));
        loop.update(total, hash(total, callee.call(add(from, i), add(i, 1))));
        loop.update(i, add(i, 1));
        return loop.repeatWhile(portable.compare(LESS, i, n), total);
    }
}
