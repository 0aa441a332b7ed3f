package etude.opt;

/** A pass crashed, or left the program broken. It is a bug in the pass, never in the user's program. */
public final class PassFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String pass;

    PassFailure(Pass pass, Throwable cause) {
        super("pass `" + pass.name() + "` failed: " + cause, cause);
        this.pass = pass.name();
    }

    /** The name of the pass. */
    public String pass() {
        return pass;
    }
}
