package etude.target.interp;

import static java.util.Objects.requireNonNull;

import etude.ir.Routine;
import etude.runtime.Arguments;
import etude.runtime.Printing;
import etude.runtime.Reading;
import etude.runtime.Run;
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
            case PRINT_STRING -> nothing(() -> Printing.printString(run, string(0)));
            case END_OF_INPUT -> truth(Reading.endOfInput(run));
            case READ_INTEGER_LINE -> integer(Reading.readIntegerLine(run, failure));
            case EXPECT_ARGUMENTS -> nothing(() -> Arguments.expectArguments(run, i32(0), failure));
            case I32_ARGUMENT -> integer(Arguments.i32Argument(run, i32(0), failure));
            case BOOL_ARGUMENT -> truth(Arguments.boolArgument(run, i32(0), failure));
        };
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

    private byte[] string(int index) {
        return (byte[]) Memory.dereference(operands[index]);
    }

    private static @Nullable Object nothing(Runnable call) {
        call.run();
        return null;
    }

    private static Long truth(boolean result) {
        return result ? 1L : 0L;
    }

    private static Long integer(long result) {
        return result;
    }
}
