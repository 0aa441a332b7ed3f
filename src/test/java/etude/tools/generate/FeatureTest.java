package etude.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.choice.LanguageFeature;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which features programs use, and that a seed always gives the same program. */
class FeatureTest {
    /** These features cannot be seen in the tree. */
    private static final Set<LanguageFeature> UNMARKED = Set.of(
            LanguageFeature.NEGATIVE_DIVISION,
            LanguageFeature.TAIL_CALLS,
            LanguageFeature.SIDE_EFFECTS,
            LanguageFeature.EXIT_STATUS,
            LanguageFeature.OVERFLOW,
            LanguageFeature.EXTREME_VALUES,
            LanguageFeature.RUNTIME_ERRORS,
            LanguageFeature.REGISTER_PRESSURE,
            LanguageFeature.NOALIAS);

    private static final int PATIENCE = 100;

    private static Stream<Sample> samples(GeneratorConfig config, int count) {
        return IntStream.range(0, count).mapToObj(seed -> Sample.generate(config, seed));
    }

    @ParameterizedTest
    @MethodSource("etude.tools.generate.GeneratorTest#configs")
    void everyFeatureAppears(SourceLanguage language, boolean rulings) {
        GeneratorConfig config = GeneratorConfig.of(language, rulings);
        assertAppear(config, EnumSet.copyOf(config.features()));
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void everyFeatureOfStressProgramsAppears(SourceLanguage language) {
        GeneratorConfig config = GeneratorConfig.stress(language).without(LanguageFeature.POLICIES);
        Set<LanguageFeature> added = EnumSet.copyOf(config.features());
        added.removeAll(GeneratorConfig.of(language, true).features());
        assertAppear(config, added);
    }

    private static void assertAppear(GeneratorConfig config, Set<LanguageFeature> missing) {
        for (int seed = 0; seed < PATIENCE && !missing.isEmpty(); seed++) {
            long current = seed;
            Program program = Generator.generate(config, seed);
            missing.removeAll(FeatureUsage.of(config, program));
            missing.removeIf(feature -> UNMARKED.contains(feature)
                    && !Sample.generate(config.without(feature), current).equals(Sample.generate(config, current)));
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
        assertLeavesNoTrace(GeneratorConfig.of(SourceLanguage.named(language), true), feature, sign);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "klein; arguments; main\\(argument",
                "hy; standard-input; read_int",
                "hy; delete; delete",
                "k0; arguments; args",
                "k0; standard-input; readln",
                "k0; identity; [=!]==",
                "k0; math-library; sqrt|pow",
                "k0; number-parsing; OrNull",
                "k0; seeded-random; Random",
                "ek; arguments; argf",
                "ek; noalias; noalias",
                "ek; library; abs|sqrtf|floorf",
            })
    void aStressFeatureThatIsOffLeavesNoTrace(String language, String feature, String sign) throws DriverException {
        assertLeavesNoTrace(GeneratorConfig.stress(SourceLanguage.named(language)), feature, sign);
    }

    private static void assertLeavesNoTrace(GeneratorConfig config, String feature, String sign)
            throws DriverException {
        Predicate<String> showsIt = java.util.regex.Pattern.compile(sign).asPredicate();
        assertThat(samples(config, PATIENCE).map(Sample::source).anyMatch(showsIt))
                .isTrue();
        assertThat(samples(config.without(LanguageFeature.named(feature)), 6).map(Sample::source))
                .noneMatch(showsIt);
    }

    @Test
    void switchingAFeatureOffTakesThoseThatNeedIt() {
        GeneratorConfig config = GeneratorConfig.of(SourceLanguage.HY, false);
        assertThat(config.has(LanguageFeature.BREAK)).isTrue();
        assertThat(config.without(LanguageFeature.VARIABLES).has(LanguageFeature.BREAK))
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
                .flatMap(language -> samples(GeneratorConfig.of(language, true), 2))
                .map(Sample::source)
                .collect(Collectors.joining());
        assertThat(sources.hashCode()).isEqualTo(1889480474);
    }
}
