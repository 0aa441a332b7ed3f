package etude.tools.grade.command;

import java.time.Duration;

/** The limits on one command: its wall-clock time, and the bytes on each of its two output streams. */
public record CommandLimits(Duration time, int outputBytes) {
    public static final CommandLimits DEFAULT = new CommandLimits(Duration.ofSeconds(10), 1 << 20);
}
