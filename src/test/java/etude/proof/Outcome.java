package etude.proof;

import etude.ir.Arithmetic;
import etude.ir.Constant;
import etude.ir.ConstantFolder;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How one run of a function of one block ends, according to {@link Arithmetic}. */
sealed interface Outcome {
    record Returns(Constant value) implements Outcome {}

    record Fails(String message, List<Constant> shown) implements Outcome {}

    /** An instruction did not meet its precondition. */
    record Undefined() implements Outcome {}

    static Outcome of(Function function, List<Constant> arguments) {
        Map<Value, Constant> values = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            values.put(function.parameters().get(i), arguments.get(i));
        }
        for (Instruction instruction : function.entry().body()) {
            List<Constant> operands = valuesOf(instruction.operands(), values);
            if (instruction.is(Opcode.CHECK) && operands.get(0).equals(Constant.bool(true))) {
                continue;
            }
            // The folder applies Arithmetic, and gives no result for just those operations that cannot go on.
            Constant result = ConstantFolder.fold(instruction.opcode(), instruction.type(), operands);
            if (result == null) {
                return instruction.hasMessage()
                        ? new Fails(instruction.message(), valuesOf(instruction.shownValues(), values))
                        : new Undefined();
            }
            values.put(instruction, result);
        }
        return new Returns(
                valuesOf(function.entry().terminator().operands(), values).get(0));
    }

    private static List<Constant> valuesOf(List<Value> operands, Map<Value, Constant> values) {
        return operands.stream()
                .map(operand -> operand instanceof Constant constant ? constant : values.get(operand))
                .toList();
    }
}
