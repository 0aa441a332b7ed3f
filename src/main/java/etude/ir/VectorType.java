package etude.ir;

/**
 * Several numbers or booleans that one instruction works on at once. Each is in a lane, and lanes are numbered from 0.
 *
 * <p>A vector always fills 256 bits, so there are only the four types below. A vector of booleans is called a mask.
 */
public record VectorType(Primitive element, int lanes) implements Type {
    /** The number of lanes of 64 bits. */
    public static final int WORD_LANES = 4;

    /** The number of lanes of 8 bits. */
    public static final int BYTE_LANES = 32;

    public static final VectorType INTEGERS = new VectorType(Primitive.I64, WORD_LANES);
    public static final VectorType FLOATS = new VectorType(Primitive.F64, WORD_LANES);
    public static final VectorType WORD_MASK = new VectorType(Primitive.BOOL, WORD_LANES);
    public static final VectorType BYTE_MASK = new VectorType(Primitive.BOOL, BYTE_LANES);

    public VectorType {
        if (!exists(element, lanes)) {
            throw new IllegalArgumentException("there is no vector of " + lanes + " x " + element);
        }
    }

    public static boolean exists(Type element, int lanes) {
        return element == Primitive.BOOL
                ? lanes == WORD_LANES || lanes == BYTE_LANES
                : lanes == WORD_LANES && (element == Primitive.I64 || element == Primitive.F64);
    }

    /** The type of a comparison of two such vectors. */
    public VectorType mask() {
        return lanes == WORD_LANES ? WORD_MASK : BYTE_MASK;
    }

    @Override
    public String toString() {
        return "<" + lanes + " x " + element + ">";
    }
}
