package etude.tools.play;

import etude.driver.CompilerBugException;
import etude.driver.DriverException;
import org.jspecify.annotations.Nullable;

/** A request has failed. This holds the HTTP status, and one sentence for the page to show. */
final class RequestException extends Exception {
    static final int MALFORMED = 400;
    static final int FOREIGN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int NOT_JSON = 415;

    /**
     * The request is well formed, but the compiler cannot do it. An example is a request for the code of a program with
     * errors.
     */
    static final int DECLINED = 422;

    static final int BUG = 500;
    static final int BUSY = 503;

    private static final long serialVersionUID = 1;

    private final int status;

    RequestException(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Turns any failure into a message for the user, which is never a stack trace. */
    static RequestException of(@Nullable Throwable failure) {
        if (failure instanceof RequestException refusal) {
            return refusal;
        }
        if (failure instanceof DriverException) {
            return new RequestException(DECLINED, String.valueOf(failure.getMessage()));
        }
        String where = failure instanceof CompilerBugException crash ? crash.phase() : "the playground";
        return new RequestException(
                BUG, "internal error in " + where + "; this is a bug in Etude, not in your program: please report it");
    }

    int status() {
        return status;
    }
}
