package etude.tools.generate.model;

/** What a run of a program shows: its standard output and its exit status. */
public record Behaviour(String output, int status) {
    /** The status after a run-time error. */
    public static final int RUNTIME_ERROR = 3;
}
