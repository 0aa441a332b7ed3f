package etude.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.source.diagnostic.Diagnostic;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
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

/** Differential testing: compares the evaluator and the printers with the front ends and the reference interpreter. */
class GeneratorTest {
    private static final int SEEDS = Integer.getInteger("etude.seeds", 15);

    static Stream<Arguments> configs() {
        return Stream.of(SourceLanguage.values())
                .flatMap(language -> Stream.of(Arguments.of(language, false), Arguments.of(language, true)));
    }

    private static void assertAgrees(GeneratorConfig config, long seed) throws DriverException {
        assertAgrees(config, seed, Options.DEFAULT.withTarget(TargetMachine.INTERP));
    }

    static void assertAgrees(GeneratorConfig config, Sample expected) throws DriverException {
        assertAgrees(config, expected, config.toString(), Options.DEFAULT.withTarget(TargetMachine.INTERP));
    }

    private static void assertAgrees(GeneratorConfig config, long seed, Options options) throws DriverException {
        assertAgrees(config, Sample.generate(config, seed), config + ", seed " + seed, options);
    }

    private static void assertAgrees(GeneratorConfig config, Sample expected, String name, Options options)
            throws DriverException {
        SourceLanguage language = config.language();
        Dialect dialect = Dialect.DEFAULT.withStrictness(language == SourceLanguage.K0 && !config.rulings());
        Compilation compilation = Compilation.of(Source.of("random", expected.source()), language, dialect);
        String description = name + ":\n" + expected.source();
        assertThat(compilation.diagnostics())
                .filteredOn(Diagnostic::isError)
                .as(description)
                .isEmpty();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(expected.stdin().getBytes(StandardCharsets.UTF_8));
        Streams streams = new Streams(in, out, OutputStream.nullOutputStream());

        int status = compilation.run(expected.arguments(), streams, options.withOptimization(false));
        assertThat(out.toString(StandardCharsets.UTF_8)).as(description).isEqualTo(expected.stdout());
        assertThat(status).as(description).isEqualTo(expected.status());
    }

    @ParameterizedTest
    @MethodSource("configs")
    void theInterpreterPrintsWhatTheEvaluatorSays(SourceLanguage language, boolean rulings) throws DriverException {
        for (long seed = 0; seed < SEEDS; seed++) {
            assertAgrees(GeneratorConfig.of(language, rulings), seed);
        }
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void theInterpreterAgreesOnStressPrograms(SourceLanguage language) throws DriverException {
        for (long seed = 0; seed < SEEDS; seed++) {
            assertAgrees(GeneratorConfig.stress(language), seed);
        }
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void aLargerSizeGivesThatManyFunctions(SourceLanguage language) throws DriverException {
        GeneratorConfig config = new GeneratorConfig(language, 12, true, Set.of());
        assertThat(Generator.generate(config, 1).functions()).hasSizeGreaterThan(12);
        assertAgrees(config, 1);
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void anyFeaturesCanBeSwitchedOffInStressPrograms(SourceLanguage language) throws DriverException {
        List<LanguageFeature> features = GeneratorConfig.stress(language).features();
        RandomChoices random = new RandomChoices(2);
        for (long seed = 0; seed < SEEDS / 3; seed++) {
            Set<LanguageFeature> without =
                    features.stream().filter(feature -> random.percent(15)).collect(Collectors.toSet());
            assertAgrees(new GeneratorConfig(language, 2, true, true, without), seed);
        }
        assertAgrees(new GeneratorConfig(language, 2, true, true, Set.copyOf(features)), 0);
    }

    /** The work is counted as allocated bytes. Quadratic work would grow 64 times, and linear work about 8 times. */
    @Test
    void theWorkIsLinearInTheSize() {
        bytesAllocatedFor(3);
        assertThat(bytesAllocatedFor(96)).isLessThan(16 * bytesAllocatedFor(12));
    }

    private static long bytesAllocatedFor(int size) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (SourceLanguage language : List.of(SourceLanguage.KLEIN, SourceLanguage.HY, SourceLanguage.K0)) {
            Sample.generate(GeneratorConfig.of(language, false).withSize(size), 1);
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    @Test
    void defaultKleinFitsTheCoursesTinyMachine() throws DriverException {
        Options machine = Options.DEFAULT.withTarget(TargetMachine.named("tm")).withMemory(1024);
        for (long seed = 0; seed < SEEDS; seed++) {
            assertAgrees(GeneratorConfig.of(SourceLanguage.KLEIN, false), seed, machine);
        }
    }

    @ParameterizedTest
    @MethodSource("configs")
    void anyFeaturesCanBeSwitchedOff(SourceLanguage language, boolean rulings) throws DriverException {
        List<LanguageFeature> features = GeneratorConfig.of(language, rulings).features();
        for (LanguageFeature feature : features) {
            assertAgrees(new GeneratorConfig(language, 2, rulings, Set.of(feature)), features.indexOf(feature));
        }
        RandomChoices random = new RandomChoices(1);
        for (long seed = 0; seed < SEEDS / 3; seed++) {
            Set<LanguageFeature> without =
                    features.stream().filter(feature -> random.percent(30)).collect(Collectors.toSet());
            assertAgrees(new GeneratorConfig(language, 2, rulings, without), seed);
        }
        assertAgrees(new GeneratorConfig(language, 2, rulings, Set.copyOf(features)), 0);
    }
}
