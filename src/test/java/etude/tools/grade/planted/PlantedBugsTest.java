package etude.tools.grade.planted;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.GeneratorConfig;
import etude.tools.grade.Case;
import etude.tools.grade.CompilerUnderTest;
import etude.tools.grade.Grader;
import etude.tools.grade.Progress;
import etude.tools.grade.RandomPrograms;
import etude.tools.grade.Report;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Fault injection: random programs alone must find each planted bug, and must shrink to a few lines that show it. */
class PlantedBugsTest {
    private static final int MOST_PROGRAMS = 100;
    private static final int MOST_LINES = 15;
    private static final long FIRST_SEED = 1;

    /** The time is never reached, so the result does not depend on the machine. */
    private static final Grader.Effort EFFORT = new Grader.Effort(1, 1, Duration.ofDays(1));

    private static final CompilerUnderTest CORRECT =
            new PlantedCompiler((text, node) -> {}, (instruction, emitter) -> instruction);

    static Stream<Arguments> bugs() {
        return Stream.of(PlantedBug.values())
                .flatMap(bug -> bug.languages().stream().map(language -> Arguments.of(bug, language)));
    }

    @ParameterizedTest(name = "{0} in {1}")
    @MethodSource("bugs")
    void findsTheBugAndShrinksIt(PlantedBug bug, SourceLanguage language) throws DriverException {
        Optional<Report.Finding> finding =
                firstFinding(new PlantedCompiler(bug.misreading, bug.mistranslation), language);

        assertThat(finding).as("a failure among %d programs", MOST_PROGRAMS).isPresent();
        Case shrunk = finding.orElseThrow().test();
        assertThat(shrunk.source().lines().count()).as(shrunk.source()).isLessThanOrEqualTo(MOST_LINES);
        assertThat(grade(CORRECT, List.of(shrunk), programs(language, FIRST_SEED, 0))
                        .passed())
                .as("without the bug, this passes:\n%s", shrunk.source())
                .isTrue();
    }

    /** Grades one program at a time, so as to stop at the first that fails. */
    private static Optional<Report.Finding> firstFinding(CompilerUnderTest compiler, SourceLanguage language)
            throws DriverException {
        for (long seed = FIRST_SEED; seed < FIRST_SEED + MOST_PROGRAMS; seed++) {
            Report report = grade(compiler, List.of(), programs(language, seed, 1));
            if (!report.passed()) {
                return report.findings().stream().findFirst();
            }
        }
        return Optional.empty();
    }

    private static RandomPrograms programs(SourceLanguage language, long firstSeed, int count) {
        return new RandomPrograms(GeneratorConfig.of(language, false), firstSeed, count);
    }

    private static Report grade(CompilerUnderTest compiler, List<Case> cases, RandomPrograms programs)
            throws DriverException {
        return new Grader(compiler, EFFORT, Progress.SILENT).grade(cases, programs);
    }
}
