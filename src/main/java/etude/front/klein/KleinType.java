package etude.front.klein;

import java.util.Locale;

/** The type of a Klein expression. */
enum KleinType {
    INTEGER,
    BOOLEAN,
    /** The type of something that has an error. It fits everywhere, so that the error is reported only once. */
    UNKNOWN;

    boolean fits(KleinType expected) {
        return this == expected || this == UNKNOWN || expected == UNKNOWN;
    }

    @Override
    public String toString() {
        return this == UNKNOWN ? "?" : name().toLowerCase(Locale.ROOT);
    }
}
