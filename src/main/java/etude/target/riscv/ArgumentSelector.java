package etude.target.riscv;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Value;
import etude.target.riscv.Argument.Allocated;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns IR values into the arguments of the next machine instruction. */
final class ArgumentSelector {
    private final InstructionSelection selection;

    ArgumentSelector(InstructionSelection selection) {
        this.selection = selection;
    }

    /** A register that holds the value, as an input. */
    Argument source(Value value) {
        return RiscvMachine.isZero(value) ? new Argument.Zero() : source(selection.invariantRegisterOf(value));
    }

    Argument source(VirtualRegister register) {
        return new Allocated(selection.operands().use(register, Constraint.REGISTER));
    }

    /** Completes an instruction that has a result, which RISC-V writes before the sources. */
    void emit(String mnemonic, VirtualRegister result, Argument... sources) {
        List<Argument> arguments = new ArrayList<>();
        arguments.add(new Allocated(selection.operands().def(result, Constraint.REGISTER)));
        Collections.addAll(arguments, sources);
        selection.emit(new RiscvOperation.Plain(mnemonic, arguments));
    }
}
