package etude.ir;

/** A reference to a fixed number of mutable elements. */
public record ArrayType(Type element) implements Type {
    /**
     * The most elements of an array, and the most bytes of a string, on every target. It is a round number below 2^31,
     * because a JVM refuses the last few lengths up to 2^31 - 1.
     */
    public static final int MAX_LENGTH = 2_000_000_000;

    @Override
    public String toString() {
        return "[" + element + "]";
    }
}
