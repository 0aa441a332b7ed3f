package etude.driver;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * Etude cannot do what was asked: a file is unreadable, a name is unknown, a tool is missing. The message is one line
 * that tells the user what to do.
 */
public class DriverException extends Exception {
    private static final long serialVersionUID = 1;

    public DriverException(String message) {
        super(message);
    }

    /** Words a failure of the system, such as "cannot read a.kln: permission denied". */
    public DriverException(String what, IOException cause) {
        super(what + ": " + reason(cause), cause);
    }

    // For the commonest failures the message of the exception is a bare path, and its class is the reason.
    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file; check its name and folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied; check the permissions of the file and its folder";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? cause.toString() : reason;
    }
}
