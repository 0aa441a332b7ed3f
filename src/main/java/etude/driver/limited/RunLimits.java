package etude.driver.limited;

import java.time.Duration;

/**
 * The limits on one run of a program. Start from {@link #DEFAULT}; each {@code with} method gives a copy.
 *
 * @param time the wall-clock time, which includes compiling the program and waiting for input
 * @param memoryBytes about how large the program's heap may grow; the stack has a fixed size, and is not counted
 * @param outputBytes how much the program may write to each of its two output streams
 */
public record RunLimits(Duration time, long memoryBytes, long outputBytes) {
    /** Ten seconds, 512 MiB of memory and 1 MiB of output. */
    public static final RunLimits DEFAULT = new RunLimits(Duration.ofSeconds(10), 512L << 20, 1L << 20);

    public RunLimits {
        if (time.isNegative() || memoryBytes < 0 || outputBytes < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
    }

    public RunLimits withTime(Duration limit) {
        return new RunLimits(limit, memoryBytes, outputBytes);
    }

    public RunLimits withMemoryBytes(long limit) {
        return new RunLimits(time, limit, outputBytes);
    }

    public RunLimits withOutputBytes(long limit) {
        return new RunLimits(time, memoryBytes, limit);
    }
}
