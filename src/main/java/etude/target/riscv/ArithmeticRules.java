package etude.target.riscv;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.Selection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.riscv.Argument.Allocated;
import etude.target.riscv.Argument.Immediate;
import etude.target.riscv.RiscvOperation.Plain;
import etude.target.riscv.simulator.Rars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Selects arithmetic. Every instruction counts the same, so a constant matters only if it saves loading a register:
 * zero has a register of its own, and a small number fits in the instruction.
 */
final class ArithmeticRules {
    private final Selection selection;

    ArithmeticRules(Selection selection) {
        this.selection = selection;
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

    /** Emits an instruction such as {@code add}, or its twin {@code addi} if the right operand allows. */
    void binary(String mnemonic, VirtualRegister result, Value left, Value right) {
        Immediate immediate = immediate(right, 0);
        if (immediate != null) {
            emit(mnemonic + "i", result, source(left), immediate);
        } else {
            emit(mnemonic, result, source(left), source(right));
        }
    }

    void subtract(Instruction instruction) {
        VirtualRegister result = selection.registerOf(instruction);
        if (instruction.operand(1) instanceof Constant.Int constant) {
            binary("add", result, instruction.operand(0), Constant.integer(constant.type(), -constant.value()));
        } else {
            emit("sub", result, source(instruction.operand(0)), source(instruction.operand(1)));
        }
    }

    void multiply(Instruction instruction) {
        List<Value> operands = constantLast(instruction);
        VirtualRegister result = selection.registerOf(instruction);
        Argument left = source(operands.get(0));
        if (operands.get(1) instanceof Constant.Int factor && Integer.bitCount((int) factor.value()) == 1) {
            emit("slli", result, left, new Immediate(Long.numberOfTrailingZeros(factor.value())));
        } else {
            emit("mul", result, left, source(operands.get(1)));
        }
    }

    // For MIN / -1 the machine gives just what the IR asks for.
    void divide(Instruction instruction) {
        emit(
                instruction.opcode().toString(),
                selection.registerOf(instruction),
                source(instruction.operand(0)),
                source(instruction.operand(1)));
    }

    void unary(Instruction instruction) {
        emit(
                instruction.is(Opcode.NEG) ? "neg" : "seqz",
                selection.registerOf(instruction),
                source(instruction.operand(0)));
    }

    /** A register that holds the value, as an input of the next instruction. */
    Argument source(Value value) {
        return RiscvMachine.isZero(value) ? new Argument.Zero() : source(selection.invariantRegisterOf(value));
    }

    Argument source(VirtualRegister register) {
        return new Allocated(selection.operands().use(register, Constraint.REGISTER));
    }

    VirtualRegister temporary() {
        return selection.function().newRegister(Primitive.I32, "");
    }

    void emit(String mnemonic, VirtualRegister result, Argument... sources) {
        List<Argument> arguments = new ArrayList<>();
        arguments.add(new Allocated(selection.operands().def(result, Constraint.REGISTER)));
        Collections.addAll(arguments, sources);
        selection.emit(new Plain(mnemonic, arguments));
    }
}
