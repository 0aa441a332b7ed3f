package etude.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.source.diagnostic.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the evaluator and the printers against the front ends and the reference interpreter. */
class GeneratorTest {
    private static final int SEEDS = Integer.getInteger("etude.seeds", 15);

    static Stream<Arguments> recipes() {
        return Stream.of(SourceLanguage.values())
                .flatMap(language -> Stream.of(Arguments.of(language, false), Arguments.of(language, true)));
    }

    private static void assertAgrees(Recipe recipe, long seed) throws DriverException {
        assertAgrees(recipe, seed, Options.DEFAULT.withTarget(TargetMachine.named("interp")));
    }

    private static void assertAgrees(Recipe recipe, long seed, Options options) throws DriverException {
        Sample expected = Sample.generate(recipe, seed);
        SourceLanguage language = recipe.language();
        Dialect dialect = Dialect.DEFAULT.withStrictness(language == SourceLanguage.K0 && !recipe.rulings());
        Compilation compilation = Compilation.of(Source.of("random", expected.source()), language, dialect);
        String description = recipe + ", seed " + seed + ":\n" + expected.source();
        assertThat(compilation.diagnostics())
                .filteredOn(Diagnostic::isError)
                .as(description)
                .isEmpty();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), out, OutputStream.nullOutputStream());

        int status = compilation.run(List.of(), streams, options.withOptimization(false));
        assertThat(out.toString(StandardCharsets.UTF_8)).as(description).isEqualTo(expected.stdout());
        assertThat(status).as(description).isEqualTo(expected.status());
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void theInterpreterPrintsWhatTheEvaluatorSays(SourceLanguage language, boolean rulings) throws DriverException {
        for (long seed = 0; seed < SEEDS; seed++) {
            assertAgrees(Recipe.of(language, rulings), seed);
        }
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void aLargerSizeGivesThatManyFunctions(SourceLanguage language) throws DriverException {
        Recipe recipe = new Recipe(language, 12, true, Set.of());
        assertThat(Generator.generate(recipe, 1).functions()).hasSizeGreaterThan(12);
        assertAgrees(recipe, 1);
    }

    @Test
    void defaultKleinFitsTheCoursesTinyMachine() throws DriverException {
        Options machine = Options.DEFAULT.withTarget(TargetMachine.named("tm")).withMemory(1024);
        for (long seed = 0; seed < SEEDS; seed++) {
            assertAgrees(Recipe.of(SourceLanguage.KLEIN, false), seed, machine);
        }
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void anyFeaturesCanBeSwitchedOff(SourceLanguage language, boolean rulings) throws DriverException {
        List<LanguageFeature> features = LanguageFeature.of(language, rulings);
        for (LanguageFeature feature : features) {
            assertAgrees(new Recipe(language, 2, rulings, Set.of(feature)), features.indexOf(feature));
        }
        RandomChoices dice = new RandomChoices(1);
        for (long seed = 0; seed < SEEDS / 3; seed++) {
            Set<LanguageFeature> without =
                    features.stream().filter(feature -> dice.percent(30)).collect(Collectors.toSet());
            assertAgrees(new Recipe(language, 2, rulings, without), seed);
        }
        assertAgrees(new Recipe(language, 2, rulings, Set.copyOf(features)), 0);
    }
}
