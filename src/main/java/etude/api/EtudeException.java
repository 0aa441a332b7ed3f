package etude.api;

import org.jspecify.annotations.Nullable;

/**
 * Etude cannot do what was asked: a file is unreadable, a tool is missing, a target does not support a language. The
 * message is one line for a person. If the system has failed, the cause is its {@link java.io.IOException}.
 */
public class EtudeException extends Exception {
    private static final long serialVersionUID = 1;

    EtudeException(String message) {
        super(message);
    }

    EtudeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
