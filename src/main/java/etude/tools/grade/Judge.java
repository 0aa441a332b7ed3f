package etude.tools.grade;

import etude.driver.DriverException;
import etude.tools.grade.Outcome.Phase;
import java.util.Optional;

/** Runs a case on the compiler under test, and compares the outcome with the expected result. */
final class Judge {
    private final CompilerUnderTest compiler;

    Judge(CompilerUnderTest compiler) {
        this.compiler = compiler;
    }

    Result judge(Case test) throws DriverException {
        return judge(test, compiler.attempt(test));
    }

    Result judge(Case test, Outcome outcome) {
        return new Result(test, failure(test.expected(), outcome));
    }

    private Optional<CaseFailure> failure(Expectation expected, Outcome outcome) {
        if (outcome instanceof Outcome.TimedOut late) {
            String summary = actor(late.phase()) + " did not end within the time limit.";
            return Optional.of(new CaseFailure(Verdict.TIME_OUT, late.phase(), summary, ""));
        }
        if (outcome instanceof Outcome.TooMuchOutput excess) {
            String summary = actor(excess.phase()) + " printed more than the output limit.";
            return Optional.of(new CaseFailure(Verdict.TOO_MUCH_OUTPUT, excess.phase(), summary, excess.stdout()));
        }
        if (outcome instanceof Outcome.Crashed crash) {
            return ofCrash(expected, crash);
        }
        if (expected instanceof Expectation.Run run) {
            return ofValidProgram(run, outcome);
        }
        return outcome instanceof Outcome.Rejected
                ? Optional.empty()
                : Optional.of(acceptance((Expectation.Rejection) expected));
    }

    private Optional<CaseFailure> ofCrash(Expectation expected, Outcome.Crashed crash) {
        // A signal or a machine fault is an acceptable way to stop at a run-time error.
        if (expected instanceof Expectation.Trap trap && crash.phase() == Phase.RUNNING) {
            return wrongOutput(trap, crash.stdout(), crash.stderr());
        }
        String summary = actor(crash.phase()) + " ended with " + crash.cause() + ".";
        return Optional.of(new CaseFailure(Verdict.CRASH, crash.phase(), summary, crash.stderr()));
    }

    private static CaseFailure acceptance(Expectation.Rejection rejection) {
        String where = rejection.line() == 0 ? "" : " on line " + rejection.line();
        String summary = "The program has an error" + where + ", but the compiler accepted it.";
        return new CaseFailure(Verdict.INVALID_ACCEPTED, Phase.COMPILING, summary, "");
    }

    private Optional<CaseFailure> ofValidProgram(Expectation.Run expected, Outcome outcome) {
        if (outcome instanceof Outcome.Rejected rejected) {
            String summary = "The program is valid, but the compiler rejected it.";
            return Optional.of(new CaseFailure(Verdict.VALID_REJECTED, Phase.COMPILING, summary, rejected.messages()));
        }
        if (outcome instanceof Outcome.Finished run) {
            return wrongOutput(expected, run.stdout(), run.stderr()).or(() -> wrongStatus(expected, run));
        }
        throw new IllegalArgumentException("a valid program was accepted but not run");
    }

    private Optional<CaseFailure> wrongOutput(Expectation.Run run, String stdout, String stderr) {
        String expected = compiler.normalize(run.stdout());
        String actual = compiler.normalize(stdout);
        // No course specifies the message of a run-time error, or the stream that it goes to.
        if (run instanceof Expectation.Trap ? actual.startsWith(expected) : actual.equals(expected)) {
            return Optional.empty();
        }
        return Optional.of(new CaseFailure(
                Verdict.WRONG_OUTPUT,
                Phase.RUNNING,
                "The program did not print what it should.",
                Optional.of(new CaseFailure.Difference(expected, actual)),
                stderr));
    }

    private static Optional<CaseFailure> wrongStatus(Expectation.Run expected, Outcome.Finished run) {
        boolean isRight = expected instanceof Expectation.Exit exit ? run.status() == exit.status() : run.status() != 0;
        if (isRight) {
            return Optional.empty();
        }
        String wanted = expected instanceof Expectation.Exit exit ? "status " + exit.status() : "a run-time error";
        String summary = "The program should end with " + wanted + ", but its status was " + run.status() + ".";
        return Optional.of(new CaseFailure(Verdict.WRONG_STATUS, Phase.RUNNING, summary, run.stderr()));
    }

    private static String actor(Phase phase) {
        return phase == Phase.COMPILING ? "The compiler" : "The program";
    }
}
