package etude.api;

import etude.driver.limited.RunOutcome;
import java.time.Duration;
import java.util.Optional;

/** How one run of a program ended, and what it wrote. */
public final class RunResult {
    /** One of the limits that {@link RunOptions} sets. */
    public enum Limit {
        /** See {@link RunOptions#withTimeLimit}. */
        TIME,
        /** See {@link RunOptions#withMemoryLimit}. */
        MEMORY,
        /** See {@link RunOptions#withOutputLimit}. */
        OUTPUT
    }

    private final RunOutcome outcome;
    private final String output;
    private final String errorOutput;

    RunResult(RunOutcome outcome, String output, String errorOutput) {
        this.outcome = outcome;
        this.output = output;
        this.errorOutput = errorOutput;
    }

    /** The exit status: 0 or the program's own, and 3 after a run-time error or when a limit ended the run. */
    public int status() {
        return outcome.status();
    }

    /** What the program wrote to standard output before it ended or was stopped, read as UTF-8. */
    public String output() {
        return output;
    }

    /**
     * What the program wrote to standard error. A run-time error appears there as {@code FILE:LINE:COLUMN: runtime
     * error: MESSAGE}.
     */
    public String errorOutput() {
        return errorOutput;
    }

    /** The limit that ended the run, if one did. */
    public Optional<Limit> exceededLimit() {
        return outcome.exceeded().map(limit -> switch (limit) {
            case TIME -> Limit.TIME;
            case MEMORY -> Limit.MEMORY;
            case OUTPUT -> Limit.OUTPUT;
        });
    }

    /** The wall-clock time, as the time limit counts it. */
    public Duration elapsed() {
        return outcome.elapsed();
    }

    /** The status and any exceeded limit, for a log. */
    @Override
    public String toString() {
        return "status " + status()
                + exceededLimit().map(limit -> ", " + limit + " limit exceeded").orElse("");
    }
}
