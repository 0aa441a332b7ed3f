package etude.front.ek;

import etude.ir.Opcode;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;
import java.util.List;

/** Translates calls of the {@link Library} functions to the IR. */
final class LibraryCalls {
    private final Builder code;

    LibraryCalls(Builder code) {
        this.code = code;
    }

    Value call(Library function, List<Value> arguments, Span span) {
        code.at(span);
        return switch (function) {
            case ARG ->
                argument(Routine.TRUNCATED_I32_ARGUMENT, "an integer from -2147483648 to 2147483647", arguments.get(0));
            case ARGF -> argument(Routine.F32_ARGUMENT, "a decimal number", arguments.get(0));
            case PUTCHAR -> putchar(arguments.get(0));
            case GETCHAR -> code.runtime(Routine.READ_BYTE);
            case EXIT -> code.runtime(Routine.EXIT, arguments.get(0));
            case ABS -> abs(arguments.get(0));
            case SQRTF -> code.unary(Opcode.SQRT, arguments.get(0));
            case FABSF -> code.runtime(Routine.ABS_F32, arguments.get(0));
            case FLOORF -> code.runtime(Routine.FLOOR_F32, arguments.get(0));
        };
    }

    private Value argument(Routine reader, String expected, Value index) {
        Value count = code.runtime(Routine.ARGUMENT_COUNT);
        String missing = "there is no command-line argument {}: they count from 0, and the program was given {}";
        code.check(code.binary(Opcode.BELOW, index, count), missing, index, count);
        return code.runtime(reader, "this command-line argument must be " + expected + ", not `{}`", index);
    }

    private Value putchar(Value character) {
        Value lowByte = code.binary(Opcode.AND, character, 0xFF);
        code.runtime(Routine.PRINT_BYTE, lowByte);
        return lowByte;
    }

    private Value abs(Value number) {
        return code.select(code.binary(Opcode.LT, number, 0), code.unary(Opcode.NEG, number), number);
    }
}
