package etude.api.driver.limited;

import java.time.Duration;

/**
 * What one run of a program may take. Start from {@link #DEFAULT}; each change gives a copy.
 *
 * @param time the time by the clock, which includes compiling the program and waiting for input
 * @param memoryBytes about how large the program's heap may grow; a machine's stack has a fixed size besides
 * @param outputBytes how much the program may write to each of its two output streams
 */
public record Limits(Duration time, long memoryBytes, long outputBytes) {
    /** Ten seconds, 512 MiB of memory and 1 MiB of output. */
    public static final Limits DEFAULT = new Limits(Duration.ofSeconds(10), 512L << 20, 1L << 20);

    public Limits {
        if (time.isNegative() || memoryBytes < 0 || outputBytes < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
    }

    public Limits withTime(Duration limit) {
        return new Limits(limit, memoryBytes, outputBytes);
    }

    public Limits withMemoryBytes(long limit) {
        return new Limits(time, limit, outputBytes);
    }

    public Limits withOutputBytes(long limit) {
        return new Limits(time, memoryBytes, limit);
    }
}
