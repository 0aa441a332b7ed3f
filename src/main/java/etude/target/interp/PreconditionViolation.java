package etude.target.interp;

/** The program did what the IR forbids. The message says what was met, such as "a null reference". */
final class PreconditionViolation extends RuntimeException {
    private static final long serialVersionUID = 1;

    PreconditionViolation(String message) {
        super(message);
    }
}
