package etude.front.hy;

import static etude.front.hy.Representation.NO_VALUE;

import etude.ir.Opcode;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import java.util.List;

/** Translates calls of the {@link Library} functions to the IR. */
final class LibraryCalls {
    private LibraryCalls() {}

    static Value call(Builder code, Library function, List<? extends Value> arguments) {
        return switch (function) {
            case PRINT_INT -> print(code, Routine.PRINTLN_I64, arguments.get(0));
            case PRINT_BOOL -> print(code, Routine.PRINTLN_BOOL, arguments.get(0));
            case READ_INT -> readInt(code);
        };
    }

    private static Value print(Builder code, Routine printer, Value value) {
        code.runtime(printer, value);
        return NO_VALUE;
    }

    private static Value readInt(Builder code) {
        Value hasInput = code.unary(Opcode.NOT, code.runtime(Routine.END_OF_INPUT));
        code.check(hasInput, "`read_int` needs another line, but the input has ended");
        return code.runtime(Routine.READ_INTEGER_LINE, "`read_int` needs a line with one 64-bit integer, not `{}`");
    }
}
