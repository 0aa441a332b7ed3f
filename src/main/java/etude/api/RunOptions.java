package etude.api;

import static java.util.Objects.requireNonNull;

import etude.driver.limited.RunLimits;
import java.time.Duration;
import java.util.List;

/**
 * The arguments, the input and the limits of one run of a program. Start from {@link #DEFAULT}; each {@code with}
 * method gives a changed copy. A negative limit is an {@link IllegalArgumentException}.
 */
public final class RunOptions {
    /** No arguments, empty input, ten seconds, 512 MiB of memory and 1 MiB of output. */
    public static final RunOptions DEFAULT = new RunOptions(List.of(), "", RunLimits.DEFAULT);

    private final List<String> arguments;
    private final String input;
    private final RunLimits limits;

    private RunOptions(List<String> arguments, String input, RunLimits limits) {
        this.arguments = arguments;
        this.input = input;
        this.limits = limits;
    }

    /** Gives the program these command-line arguments. */
    public RunOptions withArguments(List<String> arguments) {
        return new RunOptions(List.copyOf(requireNonNull(arguments, "arguments")), input, limits);
    }

    /** Gives the program this text, in UTF-8, as all of its standard input. */
    public RunOptions withInput(String input) {
        return new RunOptions(arguments, requireNonNull(input, "input"), limits);
    }

    /** Limits the wall-clock time, which includes starting a process and compiling the program. */
    public RunOptions withTimeLimit(Duration time) {
        return new RunOptions(arguments, input, limits.withTime(requireNonNull(time, "time")));
    }

    /** Limits the program's heap, approximately. The stack has a fixed size, and is not counted. */
    public RunOptions withMemoryLimit(long bytes) {
        return new RunOptions(arguments, input, limits.withMemoryBytes(bytes));
    }

    /** Limits what the program may write to each of its two output streams. The caller's heap has to hold that much. */
    public RunOptions withOutputLimit(long bytes) {
        return new RunOptions(arguments, input, limits.withOutputBytes(bytes));
    }

    List<String> arguments() {
        return arguments;
    }

    String input() {
        return input;
    }

    RunLimits limits() {
        return limits;
    }
}
