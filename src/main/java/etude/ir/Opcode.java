package etude.ir;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The operations of the IR, and their meaning.
 *
 * <p>Integers are two's complement and wrap. Floats follow IEEE 754, rounding each operation to nearest-even. The two
 * operands of a binary operation have one type. A front end meets each precondition with a {@link #CHECK} or a branch,
 * so that a whole program has no undefined behaviour.
 *
 * <p>Most arithmetic, the comparisons, {@link #CONVERT} and {@link #SELECT} also work on a {@link VectorType}, lane by
 * lane. Every instruction that takes or yields a vector requires that {@link #HAS_VECTORS} holds.
 */
public enum Opcode {
    ADD(Effect.PURE, Operands.TWO_NUMBERS),
    SUB(Effect.PURE, Operands.TWO_NUMBERS),
    MUL(Effect.PURE, Operands.TWO_NUMBERS),
    /** On integers, rounds toward zero, gives MIN for MIN / -1, and requires a divisor other than zero. */
    DIV(Effect.GUARDED, Operands.TWO_NUMBERS),
    /** Has the sign of the dividend, gives 0 for MIN % -1, and requires a divisor other than zero. */
    REM(Effect.GUARDED, Operands.TWO_INTEGERS),
    NEG(Effect.PURE, Operands.ONE_NUMBER),
    SQRT(Effect.PURE, Operands.ONE_FLOAT),
    /** The upper half of the signed product of two integers. */
    MUL_HIGH(Effect.PURE, Operands.TWO_INTEGERS),

    /** Integer addition that fails with its message, which is given both operands, rather than wrap. */
    ADD_CHECKED(Effect.MAY_FAIL, Operands.TWO_INTEGERS),
    SUB_CHECKED(Effect.MAY_FAIL, Operands.TWO_INTEGERS),
    MUL_CHECKED(Effect.MAY_FAIL, Operands.TWO_INTEGERS),

    AND(Effect.PURE, Operands.TWO_INTEGERS_OR_BOOLEANS),
    OR(Effect.PURE, Operands.TWO_INTEGERS_OR_BOOLEANS),
    XOR(Effect.PURE, Operands.TWO_INTEGERS_OR_BOOLEANS),
    NOT(Effect.PURE, Operands.ONE_BOOLEAN),
    /** Shifts left by a constant that is less than the width. */
    SHL(Effect.PURE, Operands.TWO_INTEGERS),
    /** Shifts right, copying the sign bit. */
    SAR(Effect.PURE, Operands.TWO_INTEGERS),
    /** Shifts right, bringing in zeros. */
    SHR(Effect.PURE, Operands.TWO_INTEGERS),

    /** On any type. References and functions are compared by identity. */
    EQ(Effect.PURE),
    NE(Effect.PURE),
    /** On signed integers or on floats. With a NaN, every comparison but {@link #NE} is false. */
    LT(Effect.PURE, Operands.TWO_NUMBERS),
    LE(Effect.PURE, Operands.TWO_NUMBERS),
    GT(Effect.PURE, Operands.TWO_NUMBERS),
    GE(Effect.PURE, Operands.TWO_NUMBERS),
    /** Unsigned less-than, which tests both ends of {@code 0 <= a < b} at once. */
    BELOW(Effect.PURE, Operands.TWO_INTEGERS),

    /**
     * Changes a number to another type, or a boolean to the integer 0 or 1. Integers sign-extend or wrap; a conversion
     * to a float rounds to nearest; a float becomes an integer by truncating, saturates, and gives 0 for NaN.
     */
    CONVERT(Effect.PURE),
    /** {@code select condition, a, b} is {@code a} if the condition holds and otherwise {@code b}. */
    SELECT(Effect.PURE),

    /** A record on the heap, with one operand for each field. */
    NEW_RECORD(Effect.ALLOCATES),
    /** Like {@link #NEW_RECORD}, but promises no use after the function returns or this instruction runs again. */
    STACK_RECORD(Effect.ALLOCATES),
    /** {@code get_field record}. Like every access to an object, it requires a reference other than null. */
    GET_FIELD(Effect.READS),
    /** {@code set_field record, value}. */
    SET_FIELD(Effect.WRITES),
    /**
     * An array of zeros. Requires a length, an i64, that is not negative. Running out of memory ends the program, and no
     * target has the memory for more than {@link ArrayType#MAX_LENGTH} elements.
     */
    NEW_ARRAY(Effect.ALLOCATES),
    /** The number of elements of an array or of bytes of a string, as an i64 below 2^31. */
    LENGTH(Effect.GUARDED),
    /** {@code get_element array, index}. Requires an index, an i64, within the bounds. */
    GET_ELEMENT(Effect.READS),
    /** {@code set_element array, index, value}. */
    SET_ELEMENT(Effect.WRITES),
    /** {@code get_byte string, index}, as an i64 from 0 to 255. Requires an index within the bounds. */
    GET_BYTE(Effect.GUARDED),
    GET_GLOBAL(Effect.READS),
    SET_GLOBAL(Effect.WRITES),

    /** Whether the processor has vector instructions. */
    HAS_VECTORS(Effect.PURE),
    /** A vector with the operand in every lane. */
    SPLAT(Effect.GUARDED),
    /** The vector of the integers 0, 1, 2 and 3. */
    LANE_INDICES(Effect.GUARDED),
    /** {@code get_lane vector, lane}, where the lane is a constant. */
    GET_LANE(Effect.GUARDED),
    /** The lanes of a vector in the opposite order. */
    REVERSE(Effect.GUARDED),
    /** {@code get_vector array, index} reads the elements, or a string's bytes, from the index on. All must exist. */
    GET_VECTOR(Effect.READS),
    /** {@code set_vector array, index, vector}. */
    SET_VECTOR(Effect.WRITES),
    /** Ends a stretch of vector code. As after a call, no earlier vector may be used after it. */
    END_VECTORS(Effect.EXTERNAL),

    /** {@code call callee, arguments...}. The call is direct when the callee is a {@link Function}. */
    CALL(Effect.ANY),
    /** Calls a {@link Routine} of the run-time library, and has that routine's effect. */
    RUNTIME(Effect.EXTERNAL),
    /** {@code check condition, values...} fails with its message unless the condition holds. */
    CHECK(Effect.MAY_FAIL),

    JUMP(Effect.ANY),
    /** Follows its first edge if the condition holds and otherwise its second. It may have a {@link BranchHint}. */
    BRANCH(Effect.ANY),
    /** {@code switch integer} follows the edge that its {@link Cases} give for the integer. */
    SWITCH(Effect.ANY),
    RETURN(Effect.ANY),
    /** Returns the result of a direct call, and promises that a cycle of such calls takes no stack. */
    TAIL_CALL(Effect.ANY),
    /** {@code fail values...} fails with its message. */
    FAIL(Effect.ANY);

    /**
     * What an arithmetic operation takes. Its result has the type of its operands, unless it is a comparison. From this
     * and {@link Arithmetic}, the verifier, the constant folder and the interpreter know all that they need.
     */
    public enum Operands {
        ONE_NUMBER(1),
        ONE_FLOAT(1),
        ONE_BOOLEAN(1),
        TWO_NUMBERS(2),
        TWO_INTEGERS(2),
        TWO_INTEGERS_OR_BOOLEANS(2);

        private final int count;

        Operands(int count) {
            this.count = count;
        }

        public int count() {
            return count;
        }

        public boolean canBe(Type type) {
            return switch (this) {
                case ONE_NUMBER, TWO_NUMBERS -> type.isInteger() || type.isFloat();
                case ONE_FLOAT -> type.isFloat();
                case ONE_BOOLEAN -> type == Primitive.BOOL;
                case TWO_INTEGERS -> type.isInteger();
                case TWO_INTEGERS_OR_BOOLEANS -> type.isInteger() || type == Primitive.BOOL;
            };
        }
    }

    private final Effect effect;
    private final @Nullable Operands operands;

    Opcode(Effect effect) {
        this(effect, null);
    }

    Opcode(Effect effect, @Nullable Operands operands) {
        this.effect = effect;
        this.operands = operands;
    }

    public boolean isArithmetic() {
        return operands != null;
    }

    /** What this operation takes, if it {@linkplain #isArithmetic is arithmetic}. */
    public Operands operands() {
        if (operands == null) {
            throw new IllegalStateException(this + " is not arithmetic, and needs a rule of its own");
        }
        return operands;
    }

    Effect effect() {
        return effect;
    }

    /** Whether the instruction ends its block. */
    public boolean isTerminator() {
        return this == JUMP || this == BRANCH || this == SWITCH || this == RETURN || this == TAIL_CALL || this == FAIL;
    }

    public boolean isComparison() {
        return switch (this) {
            case EQ, NE, LT, LE, GT, GE, BELOW -> true;
            default -> false;
        };
    }

    public boolean isCommutative() {
        return switch (this) {
            case ADD, MUL, MUL_HIGH, AND, OR, XOR, EQ, NE -> true;
            default -> false;
        };
    }

    public boolean isAllocation() {
        return effect == Effect.ALLOCATES;
    }

    public boolean isChecked() {
        return this == ADD_CHECKED || this == SUB_CHECKED || this == MUL_CHECKED;
    }

    /** The wrapping operation that gives the same result as this checked one whenever there is a result. */
    public Opcode unchecked() {
        return switch (this) {
            case ADD_CHECKED -> ADD;
            case SUB_CHECKED -> SUB;
            case MUL_CHECKED -> MUL;
            default -> throw new IllegalStateException(this + " is not checked");
        };
    }

    /** The comparison that gives the same answer with the operands exchanged. {@link #BELOW} has none. */
    public Opcode mirrored() {
        return switch (this) {
            case EQ, NE -> this;
            case LT -> GT;
            case LE -> GE;
            case GT -> LT;
            case GE -> LE;
            default -> throw new IllegalStateException(this + " has no mirror image");
        };
    }

    /** The comparison that gives the opposite answer, NaN aside. {@link #BELOW} has none. */
    public Opcode negated() {
        return switch (this) {
            case EQ -> NE;
            case NE -> EQ;
            case LT -> GE;
            case LE -> GT;
            case GT -> LE;
            case GE -> LT;
            default -> throw new IllegalStateException(this + " has no opposite");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
