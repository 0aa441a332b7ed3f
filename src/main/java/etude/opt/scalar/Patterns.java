package etude.opt.scalar;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import org.jspecify.annotations.Nullable;

/** Questions about the shape of a value, from which rewrite rules are written. */
final class Patterns {
    private Patterns() {}

    /** Whether the value is the integer {@code number}, or the boolean that it stands for. */
    static boolean isConstant(Value value, long number) {
        return value instanceof Constant.Int constant && constant.value() == number;
    }

    /** The value as an instruction, if it is one with this opcode. */
    static @Nullable Instruction match(Opcode opcode, Value value) {
        return value instanceof Instruction instruction && instruction.is(opcode) ? instruction : null;
    }

    /** The value as an instruction, if it is one with this opcode whose second operand is an integer constant. */
    static @Nullable Instruction matchWithConstant(Opcode opcode, Value value) {
        Instruction instruction = match(opcode, value);
        return instruction != null && instruction.operand(1) instanceof Constant.Int ? instruction : null;
    }

    /** Whether the instruction is a comparison that is false exactly if its {@link Opcode#negated} one is true. */
    static boolean hasOpposite(Instruction instruction) {
        // A NaN makes both false.
        return instruction.opcode().isComparison()
                && !instruction.is(Opcode.BELOW)
                && !instruction.operand(0).type().isFloat();
    }

    /** Given a binary instruction and one of its operands, the other. Null if it has no such operand. */
    static @Nullable Value otherOperand(@Nullable Instruction binary, Value operand) {
        if (binary == null) {
            return null;
        }
        if (binary.operand(0).equals(operand)) {
            return binary.operand(1);
        }
        return binary.operand(1).equals(operand) ? binary.operand(0) : null;
    }
}
