package etude.tools.grade;

/** What the compiler under test made of a case. */
public sealed interface Outcome {
    /** Whose turn it was when something went wrong. */
    enum Phase {
        COMPILING,
        RUNNING
    }

    /** The compiler refused the program, in these words. */
    record Rejected(String messages) implements Outcome {}

    /** The compiler took the program. It was not run, since it is invalid and so might do anything. */
    record Accepted() implements Outcome {}

    /** The program ran to its end. */
    record Finished(String stdout, String stderr, int status) implements Outcome {}

    /** The compiler or the program broke down. The cause is a phrase such as "a segmentation fault". */
    record Crashed(Phase phase, String cause, String stdout, String stderr) implements Outcome {}

    /** It was stopped at the time limit. */
    record TimedOut(Phase phase) implements Outcome {}

    /** It was stopped at the output limit. */
    record Flooded(Phase phase, String stdout) implements Outcome {}
}
