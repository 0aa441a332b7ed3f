package etude.tools.generate;

import static etude.tools.generate.choice.LanguageFeature.CONDITIONALS;
import static etude.tools.generate.choice.LanguageFeature.DIVISION;
import static etude.tools.generate.choice.LanguageFeature.EXTREME_VALUES;
import static etude.tools.generate.choice.LanguageFeature.FUNCTIONS;
import static etude.tools.generate.choice.LanguageFeature.LARGE_NUMBERS;
import static etude.tools.generate.choice.LanguageFeature.LOGIC;
import static etude.tools.generate.choice.LanguageFeature.NEGATIVE_DIVISION;
import static etude.tools.generate.choice.LanguageFeature.OVERFLOW;
import static etude.tools.generate.choice.LanguageFeature.RECURSION;
import static etude.tools.generate.choice.LanguageFeature.REGISTER_PRESSURE;
import static etude.tools.generate.choice.LanguageFeature.RUNTIME_ERRORS;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Rules.Logic;
import etude.tools.generate.model.Rules.Order;
import etude.tools.generate.model.Rules.Trait;
import etude.tools.generate.model.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that the generator knows about a language.
 *
 * @param course the features that the course's own text defines, in addition to those that every language has
 * @param ruled the further features that the rulings define
 * @param stressed the further features that only stress programs use
 * @param types the spelling of each basic type
 * @param levels the binary operators with their spellings, from the loosest level to the tightest
 * @param library the operators on numbers that are functions of the language's library
 * @param promotions where numbers convert implicitly, their types from the lowest rank to the highest
 */
record Profile(
        Shape shape,
        Set<LanguageFeature> course,
        Set<LanguageFeature> ruled,
        Set<LanguageFeature> stressed,
        Map<Type, String> types,
        List<Map<Operator, String>> levels,
        Set<Operator> library,
        Semantics semantics,
        List<Type> promotions,
        Type mainResult,
        BiFunction<GeneratorConfig, Program, Printer> printer) {
    Profile {
        course = with(course, DIVISION, NEGATIVE_DIVISION, LARGE_NUMBERS, LOGIC, CONDITIONALS, FUNCTIONS, RECURSION);
        ruled = with(ruled, OVERFLOW, EXTREME_VALUES, RUNTIME_ERRORS, REGISTER_PRESSURE);
        stressed = with(stressed, LanguageFeature.POLICIES);
    }

    /** What the body of a function may hold. */
    enum Shape {
        /** Print statements, followed by one expression. */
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
        return course.contains(LanguageFeature.NEGATION);
    }

    /** The types that are implicitly converted to the given type when the other operand has it. */
    List<Type> promotedTo(Type type) {
        return promotions.subList(0, Math.max(0, promotions.indexOf(type)));
    }

    private static Set<LanguageFeature> with(Set<LanguageFeature> own, LanguageFeature... common) {
        return Stream.concat(own.stream(), Stream.of(common)).collect(Collectors.toUnmodifiableSet());
    }
}
