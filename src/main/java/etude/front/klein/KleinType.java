package etude.front.klein;

import java.util.Locale;

/** The type of a Klein expression. */
enum KleinType {
    INTEGER,
    BOOLEAN,
    /** The error type. It is compatible with every type, which prevents cascading errors. */
    UNKNOWN;

    boolean isCompatibleWith(KleinType expected) {
        return this == expected || this == UNKNOWN || expected == UNKNOWN;
    }

    @Override
    public String toString() {
        return this == UNKNOWN ? "?" : name().toLowerCase(Locale.ROOT);
    }
}
