package etude.front.simple;

import java.util.Locale;

/** The type of an expression in simple. */
enum SimpleType {
    INT,
    BOOL,
    UNIT,
    /** The error type. It is compatible with every type, which prevents cascading errors. */
    UNKNOWN;

    boolean isCompatibleWith(SimpleType expected) {
        return this == expected || this == UNKNOWN || expected == UNKNOWN;
    }

    @Override
    public String toString() {
        return this == UNKNOWN ? "?" : name().toLowerCase(Locale.ROOT);
    }
}
