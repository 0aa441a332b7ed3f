package etude.source;

/** A file cannot be a program's source: it is binary or too large. The message is one line, written for the user. */
public final class UnreadableSourceException extends Exception {
    private static final long serialVersionUID = 1;

    UnreadableSourceException(String message) {
        super(message);
    }
}
