package etude.driver;

/** Etude itself has crashed. No program, right or wrong, should lead here. */
public final class CompilerBugException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String phase;

    public CompilerBugException(String phase, Throwable cause) {
        super("internal error in " + phase + ": " + cause, cause);
        this.phase = phase;
    }

    /** What was running, such as "lowering" or "pass `inline`". */
    public String phase() {
        return phase;
    }
}
