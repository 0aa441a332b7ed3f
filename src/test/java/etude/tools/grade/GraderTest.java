package etude.tools.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.GeneratorConfig;
import etude.tools.grade.Grader.Effort;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class GraderTest {
    private static final GeneratorConfig CONFIG = GeneratorConfig.of(SourceLanguage.HY, false);
    private static final Effort AMPLE = new Effort(2, 3, Duration.ofHours(1));

    private static Report grade(CompilerUnderTest compiler, Effort effort, int count) throws DriverException {
        return new Grader(compiler, effort, Progress.SILENT).grade(List.of(), new RandomPrograms(CONFIG, 5, count));
    }

    private static Outcome right(Case test) {
        Expectation.Exit exit = (Expectation.Exit) test.expected();
        return new Outcome.Finished(exit.stdout(), "", exit.status());
    }

    @Test
    @Timeout(120)
    void resultsKeepTheirOrderThoughTheFirstEndsLast() throws DriverException {
        CountDownLatch lastHasStarted = new CountDownLatch(1);
        CompilerUnderTest compiler = test -> {
            if (test.name().equals("random-7")) {
                lastHasStarted.countDown();
            } else if (test.name().equals("random-5")) {
                assertDoesNotThrow(() -> lastHasStarted.await());
            }
            return right(test);
        };
        Report report = grade(compiler, AMPLE, 3);
        assertThat(report.random())
                .map(result -> result.test().name())
                .containsExactly("random-5", "random-6", "random-7");
        assertThat(report.passed()).isTrue();
    }

    @Test
    void failuresThatShrinkAlikeAreOneFinding() throws DriverException {
        List<Report.Finding> findings =
                grade(test -> new Outcome.Rejected("no"), AMPLE, 10).findings();
        // The smallest programs are one number and one boolean, so two of any three findings are merged.
        assertThat(findings).hasSizeLessThan(3).noneMatch(Report.Finding::isCutShort);
        assertThat(findings)
                .flatMap(Report.Finding::origins)
                .containsExactlyInAnyOrder("random-5", "random-6", "random-7");
    }

    @Test
    void shrinkingKeepsTheKindOfFailure() throws DriverException {
        CompilerUnderTest compiler = test ->
                test.source().contains(" - ") ? new Outcome.Finished("wrong", "", 0) : new Outcome.Rejected("no");
        assertThat(grade(compiler, AMPLE, 10).findings())
                .filteredOn(finding -> finding.failure().verdict() == Verdict.WRONG_OUTPUT)
                .isNotEmpty()
                .allMatch(finding -> finding.test().source().contains(" - "));
    }

    @Test
    void shrinkingKeepsTheComplaint() throws DriverException {
        CompilerUnderTest compiler = test -> {
            int place = test.source().indexOf('%');
            return new Outcome.Rejected(place >= 0 ? place + ": unknown operator %" : "not written yet");
        };

        assertThat(grade(compiler, AMPLE, 10).findings())
                .filteredOn(finding -> finding.failure().messages().endsWith("%"))
                .isNotEmpty()
                .allMatch(finding -> finding.test().source().lines().count() <= 2);
    }

    @Test
    void nothingIsTriedOnceTheTimeForShrinkingIsUp() throws DriverException {
        AtomicInteger attempts = new AtomicInteger();
        Report report = grade(
                test -> new Outcome.Rejected("no " + attempts.incrementAndGet()), new Effort(2, 1, Duration.ZERO), 4);
        assertThat(attempts).hasValue(4);
        assertThat(report.findings()).allMatch(Report.Finding::isCutShort);
        assertThat(report.findings())
                .map(Report.Finding::test)
                .containsExactly(report.random().get(0).test());
    }

    @Test
    void aCompilerThatCannotBeTriedEndsTheGrading() {
        CompilerUnderTest missing = test -> {
            throw new DriverException("cannot start");
        };
        assertThatThrownBy(() -> grade(missing, AMPLE, 4))
                .isInstanceOf(DriverException.class)
                .hasMessage("cannot start");
    }
}
