package etude.tools.grade;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.grade.Outcome.Phase;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JudgeTest {
    private static final Expectation PRINTS = new Expectation.Exit("1\n", 0);
    private static final Expectation TRAPS = new Expectation.Trap("1\n");
    private static final Expectation INVALID = new Expectation.Rejection(2);

    static Stream<Arguments> verdicts() {
        return Stream.of(
                Arguments.of(PRINTS, finished("1\n", 0), null),
                Arguments.of(PRINTS, finished("2\n", 0), Verdict.WRONG_OUTPUT),
                Arguments.of(PRINTS, finished("1\n2\n", 0), Verdict.WRONG_OUTPUT),
                Arguments.of(PRINTS, finished("1\n", 4), Verdict.WRONG_STATUS),
                Arguments.of(PRINTS, crashed(Phase.RUNNING, "1\n"), Verdict.CRASH),
                Arguments.of(PRINTS, new Outcome.TimedOut(Phase.RUNNING), Verdict.TIME_OUT),
                Arguments.of(PRINTS, new Outcome.TooMuchOutput(Phase.RUNNING, "1\n1\n"), Verdict.TOO_MUCH_OUTPUT),
                Arguments.of(PRINTS, new Outcome.Rejected("no"), Verdict.VALID_REJECTED),
                Arguments.of(TRAPS, finished("1\noverflow\n", 1), null),
                Arguments.of(TRAPS, crashed(Phase.RUNNING, "1\n"), null),
                Arguments.of(TRAPS, crashed(Phase.RUNNING, ""), Verdict.WRONG_OUTPUT),
                Arguments.of(TRAPS, crashed(Phase.COMPILING, ""), Verdict.CRASH),
                Arguments.of(TRAPS, finished("1\n", 0), Verdict.WRONG_STATUS),
                Arguments.of(INVALID, new Outcome.Rejected("no"), null),
                Arguments.of(INVALID, new Outcome.Accepted(), Verdict.INVALID_ACCEPTED),
                Arguments.of(INVALID, finished("", 0), Verdict.INVALID_ACCEPTED),
                Arguments.of(INVALID, crashed(Phase.COMPILING, ""), Verdict.CRASH));
    }

    private static Outcome finished(String stdout, int status) {
        return new Outcome.Finished(stdout, "", status);
    }

    private static Outcome crashed(Phase phase, String stdout) {
        return new Outcome.Crashed(phase, "a signal", stdout, "");
    }

    @ParameterizedTest
    @MethodSource("verdicts")
    void tellsTheKindsOfFailureApart(Expectation expected, Outcome outcome, Verdict verdict) throws DriverException {
        Case test = new Case("case", SourceLanguage.HY, "", List.of(), "", expected);
        assertThat(new Judge(any -> outcome).judge(test).failure().map(CaseFailure::verdict))
                .isEqualTo(Optional.ofNullable(verdict));
    }
}
