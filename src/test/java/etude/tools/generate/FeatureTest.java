package etude.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.model.Program;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which features programs use, and that a seed always gives the same program. */
class FeatureTest {
    /** These leave no mark on the tree. */
    private static final Set<LanguageFeature> UNMARKED = Set.of(
            LanguageFeature.NEGATIVE_DIVISION,
            LanguageFeature.TAIL_CALLS,
            LanguageFeature.SIDE_EFFECTS,
            LanguageFeature.EXIT_STATUS,
            LanguageFeature.OVERFLOW,
            LanguageFeature.EXTREME_VALUES,
            LanguageFeature.RUNTIME_ERRORS,
            LanguageFeature.REGISTER_PRESSURE);

    private static final int PATIENCE = 100;

    private static Stream<Sample> samples(Recipe recipe, int count) {
        return IntStream.range(0, count).mapToObj(seed -> Sample.generate(recipe, seed));
    }

    @ParameterizedTest
    @MethodSource("etude.tools.generate.GeneratorTest#recipes")
    void everyFeatureAppears(SourceLanguage language, boolean rulings) {
        Recipe recipe = Recipe.of(language, rulings);
        Set<LanguageFeature> missing = EnumSet.copyOf(LanguageFeature.of(language, rulings));
        for (int seed = 0; seed < PATIENCE && !missing.isEmpty(); seed++) {
            long current = seed;
            Program program = Generator.generate(recipe, seed);
            missing.removeAll(Usage.of(recipe, program));
            missing.removeIf(feature -> UNMARKED.contains(feature)
                    && !Generator.generate(recipe.without(feature), current).equals(program));
        }
        assertThat(missing).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "klein; division; /",
                "klein; logic; \\b(and|or|not)\\b",
                "klein; conditionals; \\bif\\b",
                "klein; side-effects; trace",
                "hy; functions; \\bfun\\b",
                "hy; loops; while|break|continue",
                "hy; variables; \\bvar\\b|\\s=\\s",
                "hy; pointers; &|\\bnew\\b|Int\\*",
                "hy; large-numbers; \\d{5}",
                "k0; strings; \\bString\\b|\\$\\{",
                "k0; nullable-types; \\?|null",
                "k0; arrays; Array",
                "k0; when; \\bwhen\\b",
                "k0; reals; Double|\\d\\.\\d",
                "k0; negation; [ (]-\\w",
                "ek; references; \\bref\\b",
                "ek; checked-integers; cint",
                "ek; casts; \\[|bool|true|false",
                "simple; do-loops; repeat",
                "simple; variables; :=",
            })
    void aFeatureThatIsOffLeavesNoTrace(String language, String feature, String sign) throws DriverException {
        Recipe recipe = Recipe.of(SourceLanguage.named(language), true);
        Predicate<String> showsIt = java.util.regex.Pattern.compile(sign).asPredicate();
        assertThat(samples(recipe, PATIENCE).map(Sample::source).anyMatch(showsIt))
                .isTrue();
        assertThat(samples(recipe.without(LanguageFeature.named(feature)), 6).map(Sample::source))
                .noneMatch(showsIt);
    }

    @Test
    void switchingAFeatureOffTakesThoseThatNeedIt() {
        Recipe recipe = Recipe.of(SourceLanguage.HY, false);
        assertThat(recipe.has(LanguageFeature.BREAK)).isTrue();
        assertThat(recipe.without(LanguageFeature.VARIABLES).has(LanguageFeature.BREAK))
                .isFalse();
    }

    @Test
    void anUnknownFeatureIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> LanguageFeature.named("loop"))
                .isInstanceOf(DriverException.class)
                .hasMessageContainingAll("no feature `loop`", "do-loops");
    }

    /** The number changes with the generator, but must not differ between runs, machines or JDKs. */
    @Test
    void aSeedGivesTheSameProgramEverywhere() {
        String sources = Stream.of(SourceLanguage.values())
                .flatMap(language -> samples(Recipe.of(language, true), 2))
                .map(Sample::source)
                .collect(Collectors.joining());
        assertThat(sources.hashCode()).isEqualTo(1889480474);
    }
}
