package etude.grade.command;

import java.time.Duration;

/** What one command may take: its time by the clock, and the bytes on each of its two output streams. */
public record Limits(Duration time, int outputBytes) {
    public static final Limits DEFAULT = new Limits(Duration.ofSeconds(10), 1 << 20);
}
