package etude.tools.grade;

/** What happened when a case was given to the compiler under test. */
public sealed interface Outcome {
    /** Whether the compiler or the compiled program was running when something went wrong. */
    enum Phase {
        COMPILING,
        RUNNING
    }

    /** The compiler rejected the program with these messages. */
    record Rejected(String messages) implements Outcome {}

    /** The compiler accepted the program. It was not run, because it is invalid and so might do anything. */
    record Accepted() implements Outcome {}

    /** The program ran to its end. */
    record Finished(String stdout, String stderr, int status) implements Outcome {}

    /** The compiler or the program crashed. The cause is a phrase such as "a segmentation fault". */
    record Crashed(Phase phase, String cause, String stdout, String stderr) implements Outcome {}

    /** It was stopped at the time limit. */
    record TimedOut(Phase phase) implements Outcome {}

    /** It was stopped at the output limit. */
    record TooMuchOutput(Phase phase, String stdout) implements Outcome {}
}
