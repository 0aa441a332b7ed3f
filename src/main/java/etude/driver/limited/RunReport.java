package etude.driver.limited;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The report that the child process of a limited run writes to its standard error when it ends. Nothing else is written
 * there, unless the child's JVM fails.
 *
 * @param text the program's own standard error, or the message of an exception
 */
record RunReport(Kind kind, int status, String text) {
    enum Kind {
        EXITED,
        OUT_OF_MEMORY,
        REFUSED,
        CRASHED
    }

    private static final String SEPARATOR = "\0";

    byte[] encode() {
        return String.join(SEPARATOR, "", kind.name(), Integer.toString(status), text)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Skips any warning that the JVM has printed first. */
    static Optional<RunReport> decode(String stderr) {
        String[] fields = stderr.split(SEPARATOR, 4);
        return fields.length < 4
                ? Optional.empty()
                : Optional.of(new RunReport(Kind.valueOf(fields[1]), Integer.parseInt(fields[2]), fields[3]));
    }
}
