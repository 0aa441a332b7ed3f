package etude.target.interp;

import static java.util.Objects.requireNonNull;

import etude.ir.Routine;
import etude.runtime.Arguments;
import etude.runtime.Conversions;
import etude.runtime.Host;
import etude.runtime.Mathematics;
import etude.runtime.Printing;
import etude.runtime.Reading;
import etude.runtime.Run;
import etude.runtime.Strings;
import org.jspecify.annotations.Nullable;

/** One call into the run-time library, with the interpreter's values turned into Java's and back. */
final class RoutineCall {
    private final Run run;
    private final @Nullable Object[] operands;
    private final String failure;

    RoutineCall(Run run, @Nullable Object[] operands, String failure) {
        this.run = run;
        this.operands = operands;
        this.failure = failure;
    }

    @Nullable
    Object perform(Routine routine) {
        return switch (routine) {
            case PRINTLN_I32 -> nothing(() -> Printing.printlnI32(run, i32(0)));
            case PRINTLN_I64 -> nothing(() -> Printing.printlnI64(run, i64(0)));
            case PRINTLN_BOOL -> nothing(() -> Printing.printlnBool(run, bool(0)));
            case PRINTLN_F32 -> nothing(() -> Printing.printlnF32(run, f32(0)));
            case PRINT_I32 -> nothing(() -> Printing.printI32(run, i32(0)));
            case PRINT_I64 -> nothing(() -> Printing.printI64(run, i64(0)));
            case PRINT_BYTE -> nothing(() -> Printing.printByte(run, i32(0)));
            case PRINT_STRING -> nothing(() -> Printing.printString(run, string(0)));
            case END_OF_INPUT -> truth(Reading.endOfInput(run));
            case READ_INTEGER_LINE -> integer(Reading.readIntegerLine(run, failure));
            case READ_LINE -> Reading.readLine(run);
            case READ_BYTE -> integer(Reading.readByte(run));
            case ARGUMENT_COUNT -> integer(Arguments.argumentCount(run));
            case ARGUMENT_STRING -> Arguments.argumentString(run, i32(0));
            case EXPECT_ARGUMENTS -> nothing(() -> Arguments.expectArguments(run, i32(0), failure));
            case I32_ARGUMENT -> integer(Arguments.i32Argument(run, i32(0), failure));
            case BOOL_WORD_ARGUMENT -> truth(Arguments.boolWordArgument(run, i32(0), failure));
            case BOOL_ARGUMENT -> truth(Arguments.boolArgument(run, i32(0), failure));
            case TRUNCATED_I32_ARGUMENT -> integer(Arguments.truncatedI32Argument(run, i32(0), failure));
            case F32_ARGUMENT -> real(Arguments.f32Argument(run, i32(0), failure));
            case CONCAT -> Strings.concat(string(0), string(1));
            case SUBSTRING -> substring(string(0), i64(1), i64(2));
            case BYTE_TO_STRING -> Strings.byteToString(i64(0));
            case STRING_EQUAL -> truth(Strings.stringEqual(string(0), string(1)));
            case STRING_COMPARE -> integer(Strings.stringCompare(string(0), string(1)));
            case I64_TO_STRING -> Conversions.i64ToString(i64(0));
            case F64_TO_STRING -> Conversions.f64ToString(f64(0));
            case IS_I64 -> truth(Conversions.isI64(string(0)));
            case PARSE_I64 -> integer(Conversions.parseI64(string(0), failure));
            case IS_F64 -> truth(Conversions.isF64(string(0)));
            case PARSE_F64 -> real(Conversions.parseF64(string(0), failure));
            case FAIL_ON_F32 -> nothing(() -> Conversions.failOnF32(f32(0), failure));
            case FMOD -> real(Mathematics.fmod(f64(0), f64(1)));
            case POW -> real(Mathematics.pow(f64(0), f64(1)));
            case SIN -> real(Mathematics.sin(f64(0)));
            case COS -> real(Mathematics.cos(f64(0)));
            case TAN -> real(Mathematics.tan(f64(0)));
            case MIN_F64 -> real(Mathematics.minF64(f64(0), f64(1)));
            case MAX_F64 -> real(Mathematics.maxF64(f64(0), f64(1)));
            case ABS_F64 -> real(Mathematics.absF64(f64(0)));
            case ABS_F32 -> real(Mathematics.absF32(f32(0)));
            case FLOOR_F32 -> real(Mathematics.floorF32(f32(0)));
            case RANDOM_SEED -> integer(Host.randomSeed());
            case EXIT -> nothing(() -> Host.exit(i32(0)));
        };
    }

    private static byte[] substring(byte[] string, long from, long to) {
        if (from < 0 || from > to || to > string.length) {
            throw new PreconditionViolation("the range from " + from + " to " + to + " for a length of " + string.length);
        }
        return Strings.substring(string, from, to);
    }

    private boolean bool(int index) {
        return i64(index) != 0;
    }

    private int i32(int index) {
        return (int) i64(index);
    }

    private long i64(int index) {
        return (Long) requireNonNull(operands[index]);
    }

    private float f32(int index) {
        return (float) f64(index);
    }

    private double f64(int index) {
        return Double.longBitsToDouble(i64(index));
    }

    private byte[] string(int index) {
        return (byte[]) Heap.dereference(operands[index]);
    }

    private static @Nullable Object nothing(Runnable call) {
        call.run();
        return null;
    }

    private static Long truth(boolean result) {
        return result ? 1L : 0L;
    }

    private static Long real(double result) {
        return Double.doubleToLongBits(result);
    }

    private static Long integer(long result) {
        return result;
    }
}
