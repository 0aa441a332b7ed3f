package etude.target.tm;

import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Value;

/** Turns IR values into the arguments of the next machine instruction. On TM they are all registers. */
final class ArgumentSelector {
    private final InstructionSelection selection;

    ArgumentSelector(InstructionSelection selection) {
        this.selection = selection;
    }

    /** The register of an input. Only {@code LDA} takes a constant, so one in a loop is loaded before the loop. */
    VirtualRegister of(Value value) {
        return selection.invariantRegisterOf(value);
    }

    Operand use(VirtualRegister value) {
        return selection.operands().use(value, Constraint.REGISTER);
    }

    Operand def(VirtualRegister value) {
        return selection.operands().def(value, Constraint.REGISTER);
    }

    Operand earlyDef(VirtualRegister value) {
        return selection.operands().earlyDef(value, Constraint.REGISTER);
    }
}
