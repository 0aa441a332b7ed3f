package etude.ir;

/**
 * A part of the IR that not every machine can carry. A language says which it needs and a target which it lacks, so
 * neither has to know the other.
 */
public enum Feature {
    LONG_INTEGERS("64-bit integers"),
    FLOATS("floating-point numbers"),

    /** Strings, arrays and records. */
    HEAP("heap memory");

    private final String description;

    Feature(String description) {
        this.description = description;
    }

    /** Its name in a message. */
    public String description() {
        return description;
    }
}
