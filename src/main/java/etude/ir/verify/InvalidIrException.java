package etude.ir.verify;

/** The {@link Verifier} found a broken invariant, which is a bug in whatever built or last changed the IR. */
public final class InvalidIrException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InvalidIrException(String message) {
        super(message);
    }
}
