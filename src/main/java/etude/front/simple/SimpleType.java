package etude.front.simple;

import java.util.Locale;

/** The type of an expression in simple. */
enum SimpleType {
    INT,
    BOOL,
    UNIT,
    /** Stands in after an error, and fits everywhere so that no second error follows. */
    UNKNOWN;

    boolean fits(SimpleType expected) {
        return this == expected || this == UNKNOWN || expected == UNKNOWN;
    }

    @Override
    public String toString() {
        return this == UNKNOWN ? "?" : name().toLowerCase(Locale.ROOT);
    }
}
