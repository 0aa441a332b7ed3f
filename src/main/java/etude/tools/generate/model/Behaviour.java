package etude.tools.generate.model;

/** The observable behaviour of a program: the standard input that it reads, its standard output and its exit status. */
public record Behaviour(String input, String output, int status) {
    /** The status after a run-time error. */
    public static final int RUNTIME_ERROR = 3;

    /** The behaviour of a program that reads nothing. */
    public Behaviour(String output, int status) {
        this("", output, status);
    }
}
