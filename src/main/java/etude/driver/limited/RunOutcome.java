package etude.driver.limited;

import java.time.Duration;
import java.util.Optional;

/**
 * How a run under {@link RunLimits} ended.
 *
 * @param status the exit status, which is 3 after a run-time error and also when a limit ended the run
 * @param exceeded the limit that ended the run, if one did
 * @param elapsed the wall-clock time, as the limit counts it
 */
public record RunOutcome(int status, Optional<Limit> exceeded, Duration elapsed) {
    /** One of the {@link RunLimits}. */
    public enum Limit {
        TIME,
        MEMORY,
        OUTPUT
    }
}
