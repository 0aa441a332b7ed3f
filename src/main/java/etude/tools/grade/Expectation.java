package etude.tools.grade;

/** What a correct compiler makes of a case. */
public sealed interface Expectation {
    /** The program is invalid, and its first error is on this line; 0 stands for any. */
    record Rejection(int line) implements Expectation {}

    /** The program is valid. */
    sealed interface Run extends Expectation {
        String stdout();
    }

    /** It prints this and ends with this status. */
    record Exit(String stdout, int status) implements Run {}

    /** It prints this and then meets a run-time error. */
    record Trap(String stdout) implements Run {}
}
