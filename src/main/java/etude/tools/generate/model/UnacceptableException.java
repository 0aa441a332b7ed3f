package etude.tools.generate.model;

/** Says why a program cannot serve as a test. Most candidates end this way, so it has no stack trace. */
public final class UnacceptableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnacceptableException(String reason) {
        super(reason, null, false, false);
    }

    /** Refuses the program for the given reason, unless the condition holds. */
    public static void require(boolean condition, String reason) {
        if (!condition) {
            throw new UnacceptableException(reason);
        }
    }
}
