package etude.tools.generate;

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

    private final Recipe recipe;
    private final RandomChoices dice;
    private final List<Type> basicTypes = new ArrayList<>();

    ConstantGenerator(Recipe recipe, RandomChoices dice) {
        this.recipe = recipe;
        this.dice = dice;
        for (Basic type : Basic.values()) {
            boolean isOn = switch (type) {
                case UNIT -> false;
                case INT, BOOL -> true;
                case CHECKED_INT -> recipe.has(LanguageFeature.CHECKED_INTEGERS);
                case BYTE -> recipe.has(LanguageFeature.BYTES);
                case CHAR -> recipe.has(LanguageFeature.CHARS);
                case FLOAT, STRICT_FLOAT, DOUBLE -> recipe.has(LanguageFeature.REALS);
                case STRING -> recipe.has(LanguageFeature.STRINGS);
            };
            if (isOn && recipe.profile().types().containsKey(type)) {
                basicTypes.add(type);
            }
        }
    }

    List<Type> basicTypes(Predicate<Type> test) {
        return basicTypes.stream().filter(test).toList();
    }

    Type basicType() {
        return dice.percent(basicTypes.size() > 2 ? 35 : 55) ? Basic.INT : dice.pick(basicTypes);
    }

    /** The type of a variable or a parameter. */
    Type type(GenerationScope context) {
        List<Type> signatures = context.callees.stream()
                .filter(callee -> callee.turns() == 0 && recipe.has(LanguageFeature.FUNCTION_VALUES))
                .<Type>map(GenerationScope.Callee::signature)
                .toList();
        return dice.<Type>menu()
                .add(12, this::basicType)
                .add(
                        3,
                        recipe.has(LanguageFeature.POINTERS) || recipe.has(LanguageFeature.REFERENCES),
                        () -> new Type.Pointer(basicType()))
                .add(2, recipe.has(LanguageFeature.ARRAYS), () -> new Type.Array(basicType()))
                .add(3, recipe.has(LanguageFeature.NULLABLE_TYPES), () -> new Type.OrNull(basicType()))
                .addOneOf(2, signatures, signature -> signature)
                .choose();
    }

    /** A value that names nothing, as simple as an initial value has to be in k0. */
    Expr constant(Type type) {
        if (type instanceof Type.Array array) {
            return Operation.of(Operator.NEW_ARRAY, type, Literal.of(ELEMENTS), constant(array.element()));
        }
        if (type instanceof Type.OrNull nullable) {
            return dice.percent(40)
                    ? new Literal(Expr.Nothing.NULL, type)
                    : Operation.of(Operator.WRAP, type, constant(nullable.base()));
        }
        Object value = switch ((Basic) type) {
            case BOOL -> dice.percent(50);
            case INT, CHECKED_INT -> integer();
            case BYTE -> signed(dice.between(0, Byte.MAX_VALUE));
            case CHAR ->
                (long) (dice.percent(90) ? dice.between('c', 'k') : dice.pick(List.of('\'', '\\', '"', '7', 'Q')));
            case FLOAT, STRICT_FLOAT, DOUBLE -> real(type);
            case STRING -> dice.pick(WORDS);
            case UNIT -> throw new IllegalArgumentException("unit has no literal");
        };
        return new Literal(value, type);
    }

    /** A divisor that is not zero, and that leaves a real exact. */
    Expr divisor(Type type) {
        if (type.isReal()) {
            return new Literal(dice.pick(List.of(0.5, 2.0, 4.0)), type);
        }
        long size = dice.percent(80) ? dice.between(2, 5) : dice.between(1, 16);
        return new Literal(recipe.has(LanguageFeature.NEGATIVE_DIVISION) ? signed(size) : size, type);
    }

    private long integer() {
        int bits = recipe.profile().semantics().bits();
        return dice.<Long>menu()
                .add(26, () -> signed(dice.between(0, 5)))
                .add(12, () -> signed(dice.between(6, 40)))
                .add(
                        1,
                        recipe.has(LanguageFeature.LARGE_NUMBERS),
                        () -> signed((long) dice.between(3_000, 99_999) * (bits > Integer.SIZE ? 100_003 : 1)))
                .add(5, recipe.has(LanguageFeature.EXTREME_VALUES), () -> extreme(bits))
                .choose();
    }

    /** A neighbour of a power of two, where the encodings of instructions and the ranges of types end. */
    private long extreme(int bits) {
        int exponent = dice.percent(50)
                ? bits - 1
                : dice.pick(List.of(7, 8, 11, 12, 15, 16, 20, bits / 2 - 1, bits / 2, bits - 2));
        long value = signed(1L << exponent) + dice.between(-1, 1);
        value = bits == Integer.SIZE ? (int) value : value;
        return value < 0 && !mayBeNegative() ? ~value : value;
    }

    private double real(Type type) {
        if (recipe.has(LanguageFeature.EXTREME_VALUES) && dice.percent(20)) {
            double extreme = dice.pick(EXTREME_REALS);
            return type == Basic.DOUBLE ? extreme : (float) extreme;
        }
        return signed(dice.between(0, 12)) / 2.0;
    }

    private long signed(long size) {
        return mayBeNegative() && dice.percent(25) ? -size : size;
    }

    private boolean mayBeNegative() {
        return recipe.has(LanguageFeature.NEGATION) || !recipe.profile().hasPrefixOperators();
    }
}
