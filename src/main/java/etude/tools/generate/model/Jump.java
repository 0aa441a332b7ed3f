package etude.tools.generate.model;

/**
 * An exception that implements {@code return}, {@code break}, {@code continue} and run-time errors in the evaluator.
 */
final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where control goes. */
    enum Kind {
        RETURN,
        BREAK,
        CONTINUE,
        RUNTIME_ERROR
    }

    final Kind kind;
    final transient Object value;

    Jump(Kind kind, Object value) {
        super(null, null, false, false);
        this.kind = kind;
        this.value = value;
    }

    Jump(Kind kind) {
        this(kind, Expr.Nothing.UNIT);
    }

    /** Ends the program with a run-time error unless the condition holds. */
    static void failUnless(boolean condition) {
        if (!condition) {
            throw new Jump(Kind.RUNTIME_ERROR);
        }
    }
}
