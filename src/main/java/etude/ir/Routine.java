package etude.ir;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.F32;
import static etude.ir.Primitive.F64;
import static etude.ir.Primitive.I32;
import static etude.ir.Primitive.I64;
import static etude.ir.Primitive.STRING;
import static etude.ir.Primitive.VOID;

import java.util.List;
import java.util.Locale;

/**
 * The run-time library as the IR sees it. {@code docs/runtime.md} says where each routine is implemented.
 *
 * <p>A call of a routine that can fail carries the message to fail with, so the front end words every run-time error.
 * The routine fills the message's {@code {}}. No routine reads or writes a field, an element or a global. A string
 * that is passed to a routine must not be null, unless the routine says so.
 */
public enum Routine implements Attribute {
    /** Writes a number in decimal, and a line feed. */
    PRINTLN_I32(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, I32),
    PRINTLN_I64(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, I64),
    /** Writes {@code true} or {@code false}, and a line feed. */
    PRINTLN_BOOL(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, BOOL),
    /**
     * Writes the exact value rounded to six decimals, ties to even, with its sign and no exponent; or {@code inf},
     * {@code -inf} or {@code nan}. A line feed follows.
     */
    PRINTLN_F32(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, F32),
    /** Writes a number in decimal. */
    PRINT_I32(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, I32),
    PRINT_I64(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, I64),
    /** Writes the low byte. */
    PRINT_BYTE(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, I32),
    PRINT_STRING(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, STRING),

    /** Whether standard input is used up. Like all input, it flushes the output before it waits. */
    END_OF_INPUT(Topic.READING, Effect.EXTERNAL, Failure.NEVER, BOOL),
    /**
     * Reads a line that holds {@code -?[0-9]+} between any spaces, tabs and carriage returns. Fails with the trimmed
     * line if it holds anything else or the number does not fit.
     */
    READ_INTEGER_LINE(Topic.READING, Effect.EXTERNAL, Failure.POSSIBLE, I64),
    /** The next line without its LF or CRLF, which the last line may lack. Null at the end of the input. */
    READ_LINE(Topic.READING, Effect.EXTERNAL, Failure.NEVER, STRING),
    /** The next byte, from 0 to 255, or -1 at the end of the input. A CRLF reads as LF. */
    READ_BYTE(Topic.READING, Effect.EXTERNAL, Failure.NEVER, I32),

    /** The number of command-line arguments. The program's name is not among them. */
    ARGUMENT_COUNT(Topic.ARGUMENTS, Effect.PURE, Failure.NEVER, I32),
    /** The argument at an index from 0, which must exist. */
    ARGUMENT_STRING(Topic.ARGUMENTS, Effect.ALLOCATES, Failure.NEVER, STRING, I32),
    /** Fails with the number of command-line arguments unless there are exactly as many as given. */
    EXPECT_ARGUMENTS(Topic.ARGUMENTS, Effect.EXTERNAL, Failure.POSSIBLE, VOID, I32),
    /**
     * The argument at an index from 0, which must exist. Fails with its text unless it is {@code [+-]?[0-9]+} and fits.
     */
    I32_ARGUMENT(Topic.ARGUMENTS, Effect.EXTERNAL, Failure.POSSIBLE, I32, I32),
    /** Likewise, for {@code true}, {@code false}, {@code 1} or {@code 0}. */
    BOOL_ARGUMENT(Topic.ARGUMENTS, Effect.EXTERNAL, Failure.POSSIBLE, BOOL, I32),
    /** Likewise, for {@code true} or {@code false} alone. */
    BOOL_WORD_ARGUMENT(Topic.ARGUMENTS, Effect.EXTERNAL, Failure.POSSIBLE, BOOL, I32),
    /** Like {@link #I32_ARGUMENT}, but a point and any digits may follow, and are dropped. */
    TRUNCATED_I32_ARGUMENT(Topic.ARGUMENTS, Effect.MAY_FAIL, Failure.POSSIBLE, I32, I32),
    /**
     * Likewise, for the f32 nearest to a decimal numeral such as {@code 3}, {@code -.5}, {@code 2.} or {@code +1e-3}.
     */
    F32_ARGUMENT(Topic.ARGUMENTS, Effect.MAY_FAIL, Failure.POSSIBLE, F32, I32),

    /** A new string with the bytes of both. */
    CONCAT(Topic.STRINGS, Effect.ALLOCATES, Failure.NEVER, STRING, STRING, STRING),
    /** {@code substring s, from, to} is a new string. Requires {@code 0 <= from <= to <= length}. */
    SUBSTRING(Topic.STRINGS, Effect.ALLOCATES, Failure.NEVER, STRING, STRING, I64, I64),
    /** The string that holds just the low byte. There is one such object for each byte. */
    BYTE_TO_STRING(Topic.STRINGS, Effect.PURE, Failure.NEVER, STRING, I64),
    /** Whether two strings have the same bytes. */
    STRING_EQUAL(Topic.STRINGS, Effect.GUARDED, Failure.NEVER, BOOL, STRING, STRING),
    /** -1, 0 or 1 as the first string is below, equal to or above the second: by unsigned bytes, and a prefix first. */
    STRING_COMPARE(Topic.STRINGS, Effect.GUARDED, Failure.NEVER, I32, STRING, STRING),

    /**
     * A buffer of the given capacity. A buffer has the type of a string, and its length is its capacity. The routines
     * below take it together with the count of its bytes that are in use. These bytes never change, so a full buffer is
     * a string, and a string is a full buffer.
     */
    NEW_BUFFER(Topic.BUFFERS, Effect.ALLOCATES, Failure.NEVER, STRING, I64),
    /**
     * {@code append_string buffer, count, string} gives the same buffer if that has room, and otherwise a larger copy.
     * Unless the buffer was full, only the result may be appended to or frozen afterwards.
     */
    APPEND_STRING(Topic.BUFFERS, Effect.ALLOCATES, Failure.NEVER, STRING, STRING, I64, STRING),
    /** Likewise, for the low byte of a number. */
    APPEND_BYTE(Topic.BUFFERS, Effect.ALLOCATES, Failure.NEVER, STRING, STRING, I64, I64),
    /** Likewise, for a number in decimal. The last argument must be its {@link #DECIMAL_LENGTH}. */
    APPEND_DECIMAL(Topic.BUFFERS, Effect.ALLOCATES, Failure.NEVER, STRING, STRING, I64, I64, I64),
    /** How many bytes the number has in decimal. */
    DECIMAL_LENGTH(Topic.BUFFERS, Effect.PURE, Failure.NEVER, I64, I64),
    /** {@code buffer_equal buffer, count, string} tells whether the bytes in use are those of the string. */
    BUFFER_EQUAL(Topic.BUFFERS, Effect.GUARDED, Failure.NEVER, BOOL, STRING, I64, STRING),
    /** {@code freeze buffer, count} is the buffer itself if that is full or null, and otherwise a new string. */
    FREEZE(Topic.BUFFERS, Effect.ALLOCATES, Failure.NEVER, STRING, STRING, I64),

    /** The number in decimal. */
    I64_TO_STRING(Topic.CONVERSIONS, Effect.ALLOCATES, Failure.NEVER, STRING, I64),
    /**
     * The fewest digits, but at least two, that read back as the number, and of those the nearest: {@code 0.001} up to
     * {@code 9999999.0}, and otherwise like {@code 1.0E7}. Or {@code NaN}, {@code Infinity} or {@code -Infinity}.
     */
    F64_TO_STRING(Topic.CONVERSIONS, Effect.ALLOCATES, Failure.NEVER, STRING, F64),
    /** Whether the string is {@code [+-]?[0-9]+} and fits. */
    IS_I64(Topic.CONVERSIONS, Effect.GUARDED, Failure.NEVER, BOOL, STRING),
    /** The value of such a string. Fails with the text of any other. */
    PARSE_I64(Topic.CONVERSIONS, Effect.MAY_FAIL, Failure.POSSIBLE, I64, STRING),
    /**
     * Whether the string is a numeral as for {@link #F32_ARGUMENT}, or {@code NaN} or {@code Infinity} with an optional
     * sign, between any bytes that are spaces or below.
     */
    IS_F64(Topic.CONVERSIONS, Effect.GUARDED, Failure.NEVER, BOOL, STRING),
    /** The f64 nearest to such a string. Fails with the text of any other. */
    PARSE_F64(Topic.CONVERSIONS, Effect.MAY_FAIL, Failure.POSSIBLE, F64, STRING),
    /** Always fails, with the number as {@link #PRINTLN_F32} writes it. A {@code check} can show only integers. */
    FAIL_ON_F32(Topic.CONVERSIONS, Effect.MAY_FAIL, Failure.POSSIBLE, VOID, F32),

    /** The exact remainder of a division that truncates. It has the sign of the dividend. */
    FMOD(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64, F64),
    /**
     * A power, less than one ulp off, and so exact if it can be. The special cases are those of IEEE 754, except that
     * an exponent of NaN always gives NaN, and so does an infinite one on a base of 1 or -1.
     */
    POW(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64, F64),
    /** Of an angle in radians, and at most one ulp off. */
    SIN(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64),
    COS(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64),
    TAN(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64),
    /** These two pass NaN on, and put -0.0 below 0.0. */
    MIN_F64(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64, F64),
    MAX_F64(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64, F64),
    ABS_F64(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F64, F64),
    ABS_F32(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F32, F32),
    FLOOR_F32(Topic.MATHEMATICS, Effect.PURE, Failure.NEVER, F32, F32),

    /** A number that differs from call to call and from run to run. */
    RANDOM_SEED(Topic.HOST, Effect.EXTERNAL, Failure.NEVER, I64),
    /** Flushes the output and ends the program with the status modulo 256. Its block still needs a terminator. */
    EXIT(Topic.HOST, Effect.EXTERNAL, Failure.NEVER, VOID, I32);

    /** A part of the library. In Java it is the class of that name in {@code etude.runtime}. */
    public enum Topic {
        PRINTING,
        READING,
        ARGUMENTS,
        STRINGS,
        BUFFERS,
        CONVERSIONS,
        MATHEMATICS,
        HOST
    }

    private enum Failure {
        NEVER,
        POSSIBLE
    }

    private final Topic topic;
    private final Effect effect;
    private final Failure failure;
    private final FunctionType type;

    Routine(Topic topic, Effect effect, Failure failure, Type result, Type... parameters) {
        this.topic = topic;
        this.effect = effect;
        this.failure = failure;
        this.type = new FunctionType(List.of(parameters), result);
    }

    public Topic topic() {
        return topic;
    }

    public Effect effect() {
        return effect;
    }

    public boolean mayFail() {
        return failure == Failure.POSSIBLE;
    }

    public FunctionType type() {
        return type;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
