package etude.tools.grade.command;

import java.util.List;
import java.util.Optional;

/** How one command ended, and what it printed. The status counts only if it ended by itself. */
record Execution(Ending ending, int status, String stdout, String stderr) {
    enum Ending {
        EXITED,
        NOT_STARTED,
        OUT_OF_TIME,
        OUT_OF_SPACE
    }

    /** Java, like a shell, reports a process that a signal has killed with this status plus the signal's number. */
    private static final int SIGNALLED = 128;

    /** The texts with which Python, the JVM, Rust, Go and Node.js report an uncaught exception. */
    private static final List<String> TRACE_MARKS = List.of(
            "Traceback (most recent call last)", "Exception in thread \"", "panicked at ", "\ngoroutine ", "\n    at ");

    /** The signal that seems to have killed the process. */
    Optional<String> signal() {
        return Optional.ofNullable(
                switch (status - SIGNALLED) {
                    case 4 -> "an illegal instruction (SIGILL)";
                    case 5 -> "a trap instruction (SIGTRAP)";
                    case 6 -> "an abort (SIGABRT)";
                    case 7, 10 -> "a bus error (SIGBUS)";
                    case 8 -> "an arithmetic fault (SIGFPE)";
                    case 9 -> "SIGKILL, perhaps because memory ran out";
                    case 11 -> "a segmentation fault (SIGSEGV)";
                    default -> null;
                });
    }

    boolean showsStackTrace() {
        return status != 0 && TRACE_MARKS.stream().anyMatch(stderr::contains);
    }

    /** Both streams together, because compilers differ on which one they use for diagnostics. */
    String messages() {
        return stdout + stderr;
    }
}
