package etude.tools.generate.model;

/**
 * Says why a program cannot be used as a test. Most candidates are rejected this way, so it saves the cost of a stack
 * trace.
 */
public final class UnacceptableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnacceptableException(String reason) {
        super(reason, null, false, false);
    }

    /** Rejects the program for the given reason, unless the condition holds. */
    public static void require(boolean condition, String reason) {
        if (!condition) {
            throw new UnacceptableException(reason);
        }
    }
}
