package etude.ir.analysis;

import etude.ir.Arithmetic;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import org.jspecify.annotations.Nullable;

/** The integers from {@code min} to {@code max}, both included. A boolean counts as 0 or 1. */
public record ValueRange(long min, long max) {
    static final ValueRange BOOLEANS = new ValueRange(0, 1);
    static final ValueRange INTS = new ValueRange(Integer.MIN_VALUE, Integer.MAX_VALUE);
    static final ValueRange LONGS = new ValueRange(Long.MIN_VALUE, Long.MAX_VALUE);

    public static ValueRange of(long value) {
        return new ValueRange(value, value);
    }

    /** All the values of a type. */
    public static ValueRange of(Type type) {
        return type == Primitive.BOOL ? BOOLEANS : type == Primitive.I32 ? INTS : LONGS;
    }

    public boolean isSingle() {
        return min == max;
    }

    public boolean isNonNegative() {
        return min >= 0;
    }

    public boolean contains(long value) {
        return min <= value && value <= max;
    }

    ValueRange union(ValueRange other) {
        return new ValueRange(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** The part within the bounds. If there is none, the code cannot run, and any answer will do. */
    ValueRange within(long low, long high) {
        long from = Math.max(min, low);
        long to = Math.min(max, high);
        return from <= to ? new ValueRange(from, to) : this;
    }

    /** The values of this range for which {@code this COMPARISON other} can hold. */
    ValueRange satisfying(Opcode comparison, ValueRange other) {
        return switch (comparison) {
            case EQ -> within(other.min, other.max);
            case NE -> other.isSingle() ? without(other.min) : this;
            case LT -> within(min, other.max - 1);
            case LE -> within(min, other.max);
            case GT -> within(other.min + 1, max);
            case GE -> within(other.min, max);
            case BELOW -> other.isNonNegative() ? within(0, other.max - 1) : this;
            default -> throw new IllegalArgumentException(comparison + " is not a comparison");
        };
    }

    private ValueRange without(long value) {
        return value == min ? within(min + 1, max) : value == max ? within(min, max - 1) : this;
    }

    /**
     * The range of a sum, difference or product, or null if it may wrap. Each is monotonic in either operand, so the
     * extremes lie at the corners.
     */
    public static @Nullable ValueRange exact(Opcode checked, Primitive type, ValueRange a, ValueRange b) {
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (int corner = 0; corner < 4; corner++) {
            long x = corner < 2 ? a.min : a.max;
            long y = corner % 2 == 0 ? b.min : b.max;
            if (Arithmetic.overflows(checked, type, x, y)) {
                return null;
            }
            long result = Arithmetic.binary(checked.unchecked(), type, x, y);
            low = Math.min(low, result);
            high = Math.max(high, result);
        }
        return new ValueRange(low, high);
    }
}
