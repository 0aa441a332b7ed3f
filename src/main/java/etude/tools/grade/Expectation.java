package etude.tools.grade;

/** The result that a correct compiler gives for a case. */
public sealed interface Expectation {
    /** The program is invalid, and its first error is on this line. Line 0 means any line. */
    record Rejection(int line) implements Expectation {}

    /** The program is valid. */
    sealed interface Run extends Expectation {
        String stdout();
    }

    /** It prints this and ends with this status. */
    record Exit(String stdout, int status) implements Run {}

    /** It prints this and then stops with a run-time error. */
    record Trap(String stdout) implements Run {}
}
