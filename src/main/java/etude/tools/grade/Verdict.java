package etude.tools.grade;

/** The kinds of failure. */
public enum Verdict {
    WRONG_OUTPUT("wrong output"),
    WRONG_STATUS("wrong status"),
    CRASH("crash"),
    TIME_OUT("time-out"),
    TOO_MUCH_OUTPUT("too much output"),
    VALID_REJECTED("valid program rejected"),
    INVALID_ACCEPTED("invalid program accepted");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
