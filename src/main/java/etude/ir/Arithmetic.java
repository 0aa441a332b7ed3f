package etude.ir;

import static etude.ir.Primitive.F32;
import static etude.ir.Primitive.I32;

/**
 * The meaning of the operations on numbers and booleans, for the interpreter and for constant folding alike.
 *
 * <p>Every value travels as a {@code long}: a boolean as 0 or 1, an integer sign-extended, and a float of either width
 * as the bits of the equal {@code double}.
 */
public final class Arithmetic {
    private Arithmetic() {}

    /** Cuts an integer to the width of its type. */
    public static long wrap(Primitive type, long value) {
        return type == I32 ? (int) value : value;
    }

    /** The {@code long} that stands for a number or a boolean. */
    public static long encode(Constant constant) {
        return constant instanceof Constant.Real real
                ? Double.doubleToLongBits(real.value())
                : ((Constant.Int) constant).value();
    }

    public static Constant decode(Primitive type, long bits) {
        return type.isFloat() ? new Constant.Real(type, real(bits)) : new Constant.Int(type, bits);
    }

    public static long unary(Opcode opcode, Primitive type, long a) {
        return switch (opcode) {
            case NEG -> type.isFloat() ? round(type, -real(a)) : wrap(type, -a);
            case SQRT -> round(type, Math.sqrt(real(a)));
            case NOT -> a ^ 1;
            default -> throw new IllegalArgumentException(opcode + " is not unary");
        };
    }

    /** Applies a binary operation or a comparison to two operands of {@code type}. */
    public static long binary(Opcode opcode, Primitive type, long a, long b) {
        if (opcode.isComparison()) {
            boolean holds = type.isFloat() ? compareReals(opcode, real(a), real(b)) : compareIntegers(opcode, a, b);
            return holds ? 1 : 0;
        }
        return type.isFloat()
                ? round(type, onReals(opcode, real(a), real(b)))
                : wrap(type, onIntegers(opcode, type, a, b));
    }

    /** Whether a checked operation fails. */
    public static boolean overflows(Opcode checked, Primitive type, long a, long b) {
        long result = onIntegers(checked.unchecked(), type, a, b);
        if (type == I32) {
            return result != (int) result;
        }
        // Warren, "Hacker's Delight", section 2-13.
        return switch (checked) {
            case ADD_CHECKED -> ((a ^ result) & (b ^ result)) < 0;
            case SUB_CHECKED -> ((a ^ b) & (a ^ result)) < 0;
            default -> Math.multiplyHigh(a, b) != result >> 63;
        };
    }

    public static long convert(Primitive from, Primitive to, long a) {
        if (from.isFloat()) {
            return to.isFloat() ? round(to, real(a)) : truncate(to, real(a));
        }
        // An i64 goes to f32 in one step: by way of a double it would be rounded twice.
        return to.isFloat() ? round(to, to == F32 ? (double) (float) a : (double) a) : wrap(to, a);
    }

    private static long truncate(Primitive type, double value) {
        return type == I32 ? (int) value : (long) value;
    }

    private static long onIntegers(Opcode opcode, Primitive type, long a, long b) {
        return switch (opcode) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case MUL_HIGH -> type == I32 ? (a * b) >> 32 : Math.multiplyHigh(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHL -> a << b;
            case SAR -> a >> b;
            case SHR -> (type == I32 ? a & 0xFFFF_FFFFL : a) >>> b;
            default -> throw new IllegalArgumentException(opcode + " is not an operation on integers");
        };
    }

    // Computing in double and then rounding to float is exact for these operations and for the square root.
    // Figueroa, "When is Double Rounding Innocuous?", 1995.
    private static double onReals(Opcode opcode, double a, double b) {
        return switch (opcode) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            default -> throw new IllegalArgumentException(opcode + " is not an operation on floats");
        };
    }

    private static boolean compareIntegers(Opcode opcode, long a, long b) {
        return switch (opcode) {
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> a < b;
            case LE -> a <= b;
            case GT -> a > b;
            case GE -> a >= b;
            default -> Long.compareUnsigned(a, b) < 0;
        };
    }

    private static boolean compareReals(Opcode opcode, double a, double b) {
        return switch (opcode) {
            case EQ -> a == b;
            case NE -> a != b;
            case LT -> a < b;
            case LE -> a <= b;
            case GT -> a > b;
            case GE -> a >= b;
            default -> throw new IllegalArgumentException(opcode + " does not compare floats");
        };
    }

    private static double real(long bits) {
        return Double.longBitsToDouble(bits);
    }

    private static long round(Primitive type, double value) {
        return Double.doubleToLongBits(type == F32 ? (float) value : value);
    }
}
