package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.TreeFactory;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;

/**
 * The variables that the {@code main} of a stress program reads from its arguments and its standard input. The
 * generator knows their values and a compiler cannot, so they hide constants from an optimizer.
 */
final class Inputs {
    /** With the round, these fit the registers in which the Tiny Machine's arguments are passed. */
    private static final int INTEGERS = 3;

    private static final int LARGEST = 40;

    private final GeneratorConfig config;
    private final RandomChoices random;
    private final List<Declare> declarations = new ArrayList<>();

    Inputs(GeneratorConfig config, RandomChoices random, List<Type> realTypes) {
        this.config = config;
        this.random = random;
        List<Operator> sources = new ArrayList<>();
        if (config.has(LanguageFeature.ARGUMENTS)) {
            sources.add(Operator.ARGUMENT);
        }
        if (config.has(LanguageFeature.STANDARD_INPUT)) {
            sources.add(Operator.READ);
        }
        if (!sources.isEmpty() && Harness.hasRounds(config)) {
            for (int i = 0; i < INTEGERS; i++) {
                declare(random.pick(sources), Literal.of(random.between(0, LARGEST)));
            }
            realTypes.forEach(type -> declare(random.pick(sources), new Literal(1.0, type)));
        }
    }

    private void declare(Operator source, Literal value) {
        declarations.add(new Declare("input" + (declarations.size() + 1), apply(source, value)));
    }

    List<Declare> declarations() {
        return declarations;
    }

    /** An input plus the constant that gives the wanted value. The sum may wrap around. */
    Expr opaque(long value) {
        if (declarations.isEmpty()) {
            return wrappingSum(zeroInEveryRound(), value);
        }
        Declare input = declarations.get(random.between(0, INTEGERS - 1));
        long known = (Long) ((Literal) input.initial().children().get(0)).value();
        return wrappingSum(input.variable(), value - known);
    }

    private Expr wrappingSum(Expr number, long amount) {
        return Math.abs((double) amount) <= Integer.MAX_VALUE
                ? TreeFactory.plus(number, amount)
                : apply(
                        Operator.ADD,
                        number,
                        Literal.of(config.profile().semantics().bits() == Integer.SIZE ? (int) amount : amount));
    }

    /** A real input is 1, and a product with 1 is exact even for NaN, the infinities and -0.0. */
    Expr opaque(double value, Type type) {
        Expr constant = new Literal(type == Basic.DOUBLE ? value : (float) value, type);
        return declarations.stream()
                .map(Declare::variable)
                .filter(input -> input.type().equals(type))
                .findFirst()
                .map(one -> apply(Operator.MULTIPLY, one, constant))
                .orElse(constant);
    }

    /** Without input, the counter of the rounds has to do: this polynomial's roots are its three values. */
    private Expr zeroInEveryRound() {
        if (!Harness.countsRounds(config)) {
            return Literal.of(0);
        }
        Expr product = apply(Operator.MULTIPLY, Harness.ROUND, TreeFactory.plus(Harness.ROUND, -1));
        return apply(Operator.MULTIPLY, product, TreeFactory.plus(Harness.ROUND, -2));
    }
}
