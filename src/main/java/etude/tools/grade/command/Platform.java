package etude.tools.grade.command;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a compiled program runs on. A simulator mixes its own output with the program's, and this class separates them.
 */
public enum Platform {
    /** The machine that Etude runs on. All of the output is the program's own. */
    HOST(""),
    /** The Tiny Machine, in the course's simulator or in Etude's. It has only numbers, so booleans are 1 and 0. */
    TM(".tm"),
    /** RARS, asked to report register a0, in which the program leaves its result. */
    RARS(".s");

    private static final int FAULT = 3;
    private static final String TM_VALUE = "OUT instruction prints: ";
    private static final Pattern TM_TRUE = Pattern.compile("(?m)^true$");
    private static final Pattern TM_FALSE = Pattern.compile("(?m)^false$");
    private static final Pattern RARS_RESULT = Pattern.compile("(?m)^a0\t(-?\\d+)$");

    private final String extension;

    Platform(String extension) {
        this.extension = extension;
    }

    String extension() {
        return extension;
    }

    String spell(String output) {
        return this == TM
                ? TM_FALSE.matcher(TM_TRUE.matcher(output).replaceAll("1")).replaceAll("0")
                : output;
    }

    /** Extracts the program's own output from what a simulator has printed. */
    Execution unwrap(Execution run) {
        return switch (this) {
            case HOST -> run;
            case TM -> run.stdout().contains("Number of instructions executed") ? unwrapCourseTm(run) : run;
            case RARS -> appendResult(run);
        };
    }

    /**
     * The course's simulator ends with status 0 even after a fault. The only sign of a fault is that it prints no HALT.
     */
    private static Execution unwrapCourseTm(Execution run) {
        String values = run.stdout()
                .lines()
                .filter(line -> line.startsWith(TM_VALUE))
                .map(line -> line.substring(TM_VALUE.length()).strip() + "\n")
                .collect(Collectors.joining());
        boolean halted = run.stdout().lines().anyMatch(line -> line.startsWith("HALT"));
        return new Execution(run.ending(), halted ? run.status() : FAULT, values, run.stderr());
    }

    private static Execution appendResult(Execution run) {
        Matcher result = RARS_RESULT.matcher(run.stderr());
        return run.status() == 0 && result.find()
                ? new Execution(run.ending(), 0, run.stdout() + result.group(1) + "\n", run.stderr())
                : run;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
