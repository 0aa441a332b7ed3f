package etude.opt.loop;

/** Says why a loop is not vectorized, in words for the user. Most loops end this way, so it has no stack trace. */
final class NotVectorizable extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotVectorizable(String reason) {
        super(reason, null, false, false);
    }

    static void unless(boolean holds, String reason) {
        if (!holds) {
            throw new NotVectorizable(reason);
        }
    }
}
