package etude.target;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.runtime.Arguments;
import etude.runtime.Run;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a program's command-line arguments before a simulated machine starts, for code that cannot check them itself.
 * A wrong argument is then the same run-time error as on every other target.
 */
public final class ArgumentCheck {
    private ArgumentCheck() {}

    /**
     * The values of the arguments that the program's entry reads, a boolean as 1 or 0. Call it within
     * {@link Run#execute}, which reports the failure that it throws for a wrong one.
     */
    public static List<Integer> values(Program program, Run run) {
        List<Integer> values = new ArrayList<>();
        for (Instruction call : program.entry().entry().instructions()) {
            if (!call.is(Opcode.RUNTIME) || !call.hasMessage()) {
                continue;
            }
            String failure = program.failureText(call);
            switch (call.routine()) {
                case EXPECT_ARGUMENTS -> Arguments.expectArguments(run, operandOf(call), failure);
                case I32_ARGUMENT -> values.add(Arguments.i32Argument(run, operandOf(call), failure));
                case BOOL_ARGUMENT -> values.add(Arguments.boolArgument(run, operandOf(call), failure) ? 1 : 0);
                case BOOL_WORD_ARGUMENT ->
                    values.add(Arguments.boolWordArgument(run, operandOf(call), failure) ? 1 : 0);
                default -> {}
            }
        }
        return values;
    }

    /** The index of the argument that a routine reads, or the count that it expects. */
    public static int operandOf(Instruction call) {
        return (int) ((Constant.Int) call.operand(0)).value();
    }
}
