package etude.tools.generate;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Chooses types and constants. Most numbers are small, so that operands are often equal and seldom overflow. */
final class ConstantGenerator {
    /** The size of every array. */
    static final int ELEMENTS = 3;

    private static final List<String> WORDS = List.of(
            "one", "two", "red", "green", "apple", "apples", "Zebra", "a b c", "50%d", "#// x", "it's", "$5", "a\\b");
    private static final List<Double> EXTREME_REALS =
            List.of(0.1, -0.0, 0.3, 1e-5, 16_777_216.0, 2_147_483_648.0, 1e19, 3e38);
    private static final List<Double> SPECIAL_REALS =
            List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0);

    private final GeneratorConfig config;
    private final RandomChoices random;
    private final List<Type> basicTypes = new ArrayList<>();

    ConstantGenerator(GeneratorConfig config, RandomChoices random) {
        this.config = config;
        this.random = random;
        for (Basic type : Basic.values()) {
            boolean isOn = switch (type) {
                case UNIT -> false;
                case INT, BOOL -> true;
                case CHECKED_INT -> config.has(LanguageFeature.CHECKED_INTEGERS);
                case BYTE -> config.has(LanguageFeature.BYTES);
                case CHAR -> config.has(LanguageFeature.CHARS);
                case FLOAT, STRICT_FLOAT, DOUBLE -> config.has(LanguageFeature.REALS);
                case STRING -> config.has(LanguageFeature.STRINGS);
            };
            if (isOn && config.profile().types().containsKey(type)) {
                basicTypes.add(type);
            }
        }
    }

    List<Type> basicTypes(Predicate<Type> test) {
        return basicTypes.stream().filter(test).toList();
    }

    Type basicType() {
        return random.percent(basicTypes.size() > 2 ? 35 : 55) ? Basic.INT : random.pick(basicTypes);
    }

    /** The type of a global or of a function's result. */
    Type sharedType() {
        return config.has(LanguageFeature.SHARED_ARRAYS) && random.percent(25)
                ? new Type.Array(basicType())
                : basicType();
    }

    /** The type of a variable or a parameter. */
    Type type(GenerationScope context) {
        List<Type> signatures = context.callees.stream()
                .filter(callee -> callee.recursionDepth() == 0 && config.has(LanguageFeature.FUNCTION_VALUES))
                .<Type>map(GenerationScope.Callee::signature)
                .toList();
        return random.<Type>weighted()
                .add(12, this::basicType)
                .add(
                        3,
                        config.has(LanguageFeature.POINTERS) || config.has(LanguageFeature.REFERENCES),
                        () -> new Type.Pointer(basicType()))
                .add(2, config.has(LanguageFeature.ARRAYS), () -> new Type.Array(basicType()))
                .add(3, config.has(LanguageFeature.NULLABLE_TYPES), () -> new Type.OrNull(basicType()))
                .addOneOf(2, signatures, signature -> signature)
                .add(1, config.has(LanguageFeature.SEEDED_RANDOM), Type.RandomGenerator::new)
                .choose();
    }

    /** A constant that uses no names, and is simple enough to be an initial value in k0. */
    Expr constant(Type type) {
        if (type instanceof Type.Array array) {
            return Operation.of(Operator.NEW_ARRAY, type, Literal.of(ELEMENTS), constant(array.element()));
        }
        if (type instanceof Type.RandomGenerator) {
            return Operation.of(Operator.NEW_RANDOM, type, constant(Basic.INT));
        }
        if (type instanceof Type.OrNull nullable) {
            return random.percent(40)
                    ? new Literal(Expr.Nothing.NULL, type)
                    : Operation.of(Operator.WRAP, type, constant(nullable.base()));
        }
        Object value = switch ((Basic) type) {
            case BOOL -> random.percent(50);
            case INT, CHECKED_INT -> integer();
            case BYTE -> signed(random.between(0, Byte.MAX_VALUE));
            case CHAR ->
                (long)
                        (random.percent(90)
                                ? random.between('c', 'k')
                                : random.pick(List.of('\'', '\\', '"', '7', 'Q')));
            case FLOAT, STRICT_FLOAT, DOUBLE -> real(type);
            case STRING -> random.pick(WORDS);
            case UNIT -> throw new IllegalArgumentException("unit has no literal");
        };
        return new Literal(value, type);
    }

    /** A divisor that is not zero. For a real it is a power of two, so that the quotient is exact. */
    Expr divisor(Type type) {
        if (type.isReal()) {
            return new Literal(random.pick(List.of(0.5, 2.0, 4.0)), type);
        }
        long size = random.percent(80) ? random.between(2, 5) : random.between(1, 16);
        return new Literal(config.has(LanguageFeature.NEGATIVE_DIVISION) ? signed(size) : size, type);
    }

    private long integer() {
        int bits = config.profile().semantics().bits();
        return random.<Long>weighted()
                .add(26, () -> signed(random.between(0, 5)))
                .add(12, () -> signed(random.between(6, 40)))
                .add(
                        1,
                        config.has(LanguageFeature.LARGE_NUMBERS),
                        () -> signed((long) random.between(3_000, 99_999) * (bits > Integer.SIZE ? 100_003 : 1)))
                .add(5, config.has(LanguageFeature.EXTREME_VALUES), () -> extreme(bits))
                .choose();
    }

    /** A boundary value: a number next to a power of two, where the ranges of types and of immediate operands end. */
    private long extreme(int bits) {
        int exponent = random.percent(50)
                ? bits - 1
                : random.pick(List.of(7, 8, 11, 12, 15, 16, 20, bits / 2 - 1, bits / 2, bits - 2));
        long value = signed(1L << exponent) + random.between(-1, 1);
        value = bits == Integer.SIZE ? (int) value : value;
        return value < 0 && !mayBeNegative() ? ~value : value;
    }

    private double real(Type type) {
        if (config.has(LanguageFeature.SPECIAL_REALS) && random.percent(15)) {
            return random.pick(SPECIAL_REALS);
        }
        if (config.has(LanguageFeature.EXTREME_VALUES) && random.percent(20)) {
            double extreme = random.pick(EXTREME_REALS);
            return type == Basic.DOUBLE ? extreme : (float) extreme;
        }
        return signed(random.between(0, 12)) / 2.0;
    }

    private long signed(long size) {
        return mayBeNegative() && random.percent(25) ? -size : size;
    }

    private boolean mayBeNegative() {
        return config.has(LanguageFeature.NEGATION) || !config.profile().hasPrefixOperators();
    }
}
