package etude.grade.generate;

import static etude.grade.generate.Feature.CONDITIONALS;
import static etude.grade.generate.Feature.DIVISION;
import static etude.grade.generate.Feature.EXTREME_VALUES;
import static etude.grade.generate.Feature.FUNCTIONS;
import static etude.grade.generate.Feature.LARGE_NUMBERS;
import static etude.grade.generate.Feature.LOGIC;
import static etude.grade.generate.Feature.NEGATIVE_DIVISION;
import static etude.grade.generate.Feature.OVERFLOW;
import static etude.grade.generate.Feature.RECURSION;
import static etude.grade.generate.Feature.REGISTER_PRESSURE;
import static etude.grade.generate.Feature.RUNTIME_ERRORS;

import etude.grade.model.Operator;
import etude.grade.model.Program;
import etude.grade.model.Rules.Logic;
import etude.grade.model.Rules.Order;
import etude.grade.model.Rules.Trait;
import etude.grade.model.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that the generator knows of a language.
 *
 * @param course the features that the course's own text settles, beside those that every language has
 * @param ruled the features that come with the rulings, likewise
 * @param types the spelling of each basic type
 * @param levels the binary operators with their spellings, from the loosest level to the tightest
 * @param promotions where numbers convert implicitly, their types from the lowest rank to the highest
 */
record Profile(
        Shape shape,
        Set<Feature> course,
        Set<Feature> ruled,
        Map<Type, String> types,
        List<Map<Operator, String>> levels,
        Semantics semantics,
        List<Type> promotions,
        Type mainResult,
        BiFunction<Recipe, Program, Printer> printer) {
    Profile {
        course = with(course, DIVISION, NEGATIVE_DIVISION, LARGE_NUMBERS, LOGIC, CONDITIONALS, FUNCTIONS, RECURSION);
        ruled = with(ruled, OVERFLOW, EXTREME_VALUES, RUNTIME_ERRORS, REGISTER_PRESSURE);
    }

    /** What the body of a function may hold. */
    enum Shape {
        /** Prints, and then one expression. */
        FUNCTIONAL,
        /** Statements, but no output and no variables other than the parameters. */
        SILENT,
        IMPERATIVE
    }

    /** What the course's own text says of evaluation, and what {@code and} and {@code or} do under the rulings. */
    record Semantics(int bits, Order operands, Order arguments, Logic logic, Logic ruledLogic, Set<Trait> traits) {}

    /** The precedence of a binary operator, counted from 1, or 0 if the language lacks it. */
    int level(Operator operator) {
        int level = levels.size();
        while (level > 0 && !levels.get(level - 1).containsKey(operator)) {
            level--;
        }
        return level;
    }

    boolean hasPrefixOperators() {
        return course.contains(Feature.NEGATION);
    }

    /** The types that an operand converts from when it stands beside one of the given type. */
    List<Type> promotedTo(Type type) {
        return promotions.subList(0, Math.max(0, promotions.indexOf(type)));
    }

    private static Set<Feature> with(Set<Feature> own, Feature... common) {
        return Stream.concat(own.stream(), Stream.of(common)).collect(Collectors.toUnmodifiableSet());
    }
}
