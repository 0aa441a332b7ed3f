package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.STRING;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.List;
import java.util.Set;

/** Generates the library calls that only stress programs have: mathematics, parsing and pseudorandom numbers. */
final class LibraryGenerator {
    /** Texts that are just inside or just outside the syntax or the range of a number. */
    private static final List<String> NUMERALS = List.of(
            "+7",
            "-0",
            "007",
            " 12",
            "1 ",
            "",
            "-",
            "1.5",
            "1e3",
            "2E-2",
            "1e",
            "1f",
            "0x10",
            "1_0",
            "NaN",
            "-Infinity",
            "1e999",
            "9223372036854775807",
            "9223372036854775808",
            "-9223372036854775808");

    /** Powers of two and the other bounds take different paths through the generator. */
    private static final List<Integer> BOUNDS = List.of(1, 2, 6, 16, 100, (1 << 30) + 1, Integer.MAX_VALUE);

    private final GeneratorConfig config;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;

    LibraryGenerator(
            GeneratorConfig config, RandomChoices random, ConstantGenerator values, ExpressionGenerator expressions) {
        this.config = config;
        this.random = random;
        this.values = values;
        this.expressions = expressions;
    }

    /** Adds calls with a result of the given type to the choices. Their arguments have the given depth. */
    void addTo(RandomChoices.WeightedChoice<Expr> choices, Type type, int depth, GenerationScope context) {
        if (type.isReal() && config.has(LanguageFeature.MATH_LIBRARY)) {
            Set<Operator> library = config.profile().library();
            choices.add(3, () -> apply(Operator.SQRT, expressions.of(type, depth, context)))
                    .add(
                            3,
                            library.contains(Operator.FLOOR),
                            () -> apply(Operator.FLOOR, expressions.of(type, depth, context)))
                    .add(
                            2,
                            library.contains(Operator.POW) && config.has(LanguageFeature.CASTS),
                            () -> power(type, context));
        }
        if (type.isNumber() && config.has(LanguageFeature.NUMBER_PARSING)) {
            choices.add(1, () -> Operation.of(Operator.PARSE, type, text(type, depth, context)))
                    .add(1, config.has(LanguageFeature.NULLABLE_TYPES), () -> parseOrElse(type, context));
        }
        if (type == INT && config.has(LanguageFeature.SEEDED_RANDOM)) {
            Type generator = new Type.RandomGenerator();
            choices.add(
                            1,
                            () -> nextInt(
                                    Operation.of(Operator.NEW_RANDOM, generator, expressions.unknown(INT, context))))
                    .addOneOf(4, context.variables(generator), this::nextInt);
        }
    }

    /** A whole number below 100 has exact powers up to the seventh. */
    private Expr power(Type type, GenerationScope context) {
        Expr base = apply(Operator.REMAINDER, expressions.unknown(INT, context), Literal.of(100));
        return apply(
                Operator.POW,
                Operation.of(Operator.CAST, type, base),
                new Literal((double) random.between(0, 7), type));
    }

    private Expr text(Type number, int depth, GenerationScope context) {
        return Operation.of(Operator.CONVERT, STRING, expressions.of(number, depth, context));
    }

    private Expr parseOrElse(Type type, GenerationScope context) {
        Expr text =
                random.percent(70) ? new Literal(random.pick(NUMERALS), STRING) : expressions.unknown(STRING, context);
        return Operation.of(
                Operator.ELVIS, type, Operation.of(Operator.PARSE, new Type.OrNull(type), text), values.constant(type));
    }

    private Expr nextInt(Expr generator) {
        return random.percent(30)
                ? Operation.of(Operator.NEXT_INT, INT, generator)
                : Operation.of(Operator.NEXT_INT, INT, generator, Literal.of(random.<Integer>pick(BOUNDS)));
    }
}
