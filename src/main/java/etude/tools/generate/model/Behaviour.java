package etude.tools.generate.model;

/** The observable behaviour of a program: its standard output and its exit status. */
public record Behaviour(String output, int status) {
    /** The status after a run-time error. */
    public static final int RUNTIME_ERROR = 3;
}
