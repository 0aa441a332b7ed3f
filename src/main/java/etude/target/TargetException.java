package etude.target;

/**
 * A target cannot do what was asked, for example because a tool is missing. The message is one line that tells the user
 * what to do.
 */
public final class TargetException extends Exception {
    private static final long serialVersionUID = 1;

    public TargetException(String message) {
        super(message);
    }
}
