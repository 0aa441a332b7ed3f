package etude.tools.grade.planted;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.build.Emitter;
import java.util.List;

/** Faults of a code generator, as changes to the IR. */
final class Mistranslations {
    /** Changes an instruction, or emits others and returns the value that takes its place. */
    interface Mistranslation {
        Value translate(Instruction instruction, Emitter emitter);
    }

    private Mistranslations() {}

    static void apply(Mistranslation fault, Block block) {
        for (Instruction instruction : block.takeInstructions()) {
            Emitter emitter = new Emitter(block, instruction.span());
            Value value = fault.translate(instruction, emitter);
            if (value.equals(instruction)) {
                emitter.append(instruction);
            } else {
                instruction.replaceWith(value);
            }
        }
    }

    static Mistranslation replace(Opcode right, Opcode wrong) {
        return (instruction, emitter) -> isOnIntegers(instruction, right)
                ? emitter.binary(wrong, instruction.operand(0), instruction.operand(1))
                : instruction;
    }

    static Value swapOperands(Instruction instruction, Emitter emitter) {
        return instruction.is(Opcode.SUB)
                ? emitter.binary(Opcode.SUB, instruction.operand(1), instruction.operand(0))
                : instruction;
    }

    static Value roundDown(Instruction instruction, Emitter emitter) {
        if (!isOnIntegers(instruction, Opcode.DIV)) {
            return instruction;
        }
        Value divisor = instruction.operand(1);
        Value quotient = emitter.binary(Opcode.DIV, instruction.operand(0), divisor);
        Value remainder = emitter.binary(Opcode.REM, instruction.operand(0), divisor);
        Value signsDiffer = emitter.binary(Opcode.LT, emitter.binary(Opcode.XOR, remainder, divisor), 0);
        Value wasRoundedUp = emitter.binary(Opcode.AND, signsDiffer, emitter.binary(Opcode.NE, remainder, 0));
        return emitter.select(wasRoundedUp, emitter.binary(Opcode.SUB, quotient, 1), quotient);
    }

    static Value loseThirdArgument(Instruction instruction, Emitter emitter) {
        if (instruction.callee() != null && instruction.arguments().size() >= 3 && isInteger(instruction.operand(3))) {
            instruction.setOperand(3, Constant.zero(instruction.operand(3).type()));
        }
        return instruction;
    }

    static Value reverseArguments(Instruction instruction, Emitter emitter) {
        if (instruction.callee() != null
                && instruction.arguments().stream().map(Value::type).distinct().count() == 1) {
            List<Value> arguments = instruction.arguments();
            for (int i = 0; i < arguments.size(); i++) {
                instruction.setOperand(arguments.size() - i, arguments.get(i));
            }
        }
        return instruction;
    }

    /** In {@code f() + g()}, the first result is left in the register that receives the second. */
    static Value clobberAcrossCall(Instruction instruction, Emitter emitter) {
        boolean isBinary = instruction.operandCount() == 2 && !isCall(instruction);
        if (isBinary && instruction.operands().stream().allMatch(operand -> isCall(operand) && isInteger(operand))) {
            instruction.setOperand(0, instruction.operand(1));
        }
        return instruction;
    }

    private static boolean isCall(Value value) {
        return value instanceof Instruction instruction && instruction.is(Opcode.CALL);
    }

    private static boolean isOnIntegers(Instruction instruction, Opcode opcode) {
        return instruction.is(opcode) && isInteger(instruction.operand(0));
    }

    private static boolean isInteger(Value value) {
        return value.type() == Primitive.I32 || value.type() == Primitive.I64;
    }
}
