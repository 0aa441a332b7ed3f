package etude.target.riscv;

import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.target.riscv.Argument.Immediate;
import etude.target.riscv.simulator.Rars;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Selects arithmetic. Every instruction counts the same, so a constant matters only if it saves loading a register:
 * zero has a register of its own, and a small number fits in the instruction.
 */
final class IntegerRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;

    IntegerRules(InstructionSelection selection, ArgumentSelector arguments) {
        this.selection = selection;
        this.arguments = arguments;
    }

    /** The value plus {@code addend} as an immediate, or null if it is no constant or the sum does not fit. */
    static @Nullable Immediate immediate(Value value, int addend) {
        return value instanceof Constant.Int constant && Rars.isImmediate(constant.value() + addend)
                ? new Immediate((int) constant.value() + addend)
                : null;
    }

    /** The operands of a commutative instruction, with a constant on the right. */
    static List<Value> constantLast(Instruction instruction) {
        return instruction.operand(0) instanceof Constant
                ? List.of(instruction.operand(1), instruction.operand(0))
                : instruction.operands();
    }

    void commutative(Instruction instruction) {
        List<Value> operands = constantLast(instruction);
        binary(instruction.opcode().toString(), selection.registerOf(instruction), operands.get(0), operands.get(1));
    }

    /** Emits an instruction such as {@code add}, or its immediate form {@code addi} if the right operand allows. */
    void binary(String mnemonic, VirtualRegister result, Value left, Value right) {
        Immediate immediate = immediate(right, 0);
        if (immediate != null) {
            arguments.emit(mnemonic + "i", result, arguments.source(left), immediate);
        } else {
            arguments.emit(mnemonic, result, arguments.source(left), arguments.source(right));
        }
    }

    void subtract(Instruction instruction) {
        VirtualRegister result = selection.registerOf(instruction);
        if (instruction.operand(1) instanceof Constant.Int constant) {
            binary("add", result, instruction.operand(0), Constant.integer(constant.type(), -constant.value()));
        } else {
            arguments.emit(
                    "sub", result, arguments.source(instruction.operand(0)), arguments.source(instruction.operand(1)));
        }
    }

    void multiply(Instruction instruction) {
        List<Value> operands = constantLast(instruction);
        VirtualRegister result = selection.registerOf(instruction);
        Argument left = arguments.source(operands.get(0));
        if (operands.get(1) instanceof Constant.Int factor && Integer.bitCount((int) factor.value()) == 1) {
            arguments.emit("slli", result, left, new Immediate(Long.numberOfTrailingZeros(factor.value())));
        } else {
            arguments.emit("mul", result, left, arguments.source(operands.get(1)));
        }
    }

    // For MIN / -1 the machine gives just what the IR asks for.
    void divide(Instruction instruction) {
        arguments.emit(
                instruction.opcode().toString(),
                selection.registerOf(instruction),
                arguments.source(instruction.operand(0)),
                arguments.source(instruction.operand(1)));
    }

    void unary(Instruction instruction) {
        arguments.emit(
                instruction.is(Opcode.NEG) ? "neg" : "seqz",
                selection.registerOf(instruction),
                arguments.source(instruction.operand(0)));
    }
}
