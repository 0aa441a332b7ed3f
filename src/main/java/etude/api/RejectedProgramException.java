package etude.api;

/** A program that has errors cannot be compiled further. {@link Program#diagnostics()} says what they are. */
public final class RejectedProgramException extends EtudeException {
    private static final long serialVersionUID = 1;

    RejectedProgramException(String message) {
        super(message);
    }
}
