package etude.codegen.machine;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.Operand.Role;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects operands, one call for each, until {@link #build} makes an instruction of them. */
public final class InstructionBuilder {
    private final MachineFunction function;
    private final ArrayList<Operand> operands = new ArrayList<>();

    public InstructionBuilder(MachineFunction function) {
        this.function = function;
    }

    public Operand use(VirtualRegister value, Constraint constraint) {
        return add(value, Role.USE, constraint, null, null);
    }

    public Operand lateUse(VirtualRegister value, Constraint constraint) {
        return add(value, Role.LATE_USE, constraint, null, null);
    }

    /** An input with a hint: the code is shorter if it has the same location as {@code result}. */
    public Operand useWithHint(VirtualRegister value, Constraint constraint, Operand result) {
        return add(value, Role.USE, constraint, null, result);
    }

    public Operand useFixed(VirtualRegister value, Location location) {
        if (location instanceof StackSlot slot && slot.area() == StackSlot.Area.OUTGOING) {
            function.noteOutgoing(slot);
        }
        return add(value, Role.USE, Constraint.FIXED, location, null);
    }

    public Operand def(VirtualRegister value, Constraint constraint) {
        return add(value, Role.DEF, constraint, null, null);
    }

    public Operand earlyDef(VirtualRegister value, Constraint constraint) {
        return add(value, Role.EARLY_DEF, constraint, null, null);
    }

    public Operand defFixed(VirtualRegister value, Location location) {
        return add(value, Role.DEF, Constraint.FIXED, location, null);
    }

    /**
     * The result of a two-address instruction, whose location holds {@code input} when the instruction starts. Returns
     * the result's operand.
     */
    public Operand defInPlace(VirtualRegister value, Constraint constraint, VirtualRegister input) {
        Operand result = earlyDef(value, constraint);
        add(input, Role.USE, Constraint.TIED, null, result);
        return result;
    }

    private Operand add(
            VirtualRegister value,
            Role role,
            Constraint constraint,
            @Nullable Location fixed,
            @Nullable Operand partner) {
        Operand operand = new Operand(function.nextOperandId(), value, role, constraint, fixed, partner);
        operands.add(operand);
        return operand;
    }

    public MachineInstruction build(MachineOperation operation, RegisterSet clobbers, Span span) {
        MachineInstruction instruction =
                new MachineInstruction(function.nextInstructionId(), operation, List.copyOf(operands), clobbers, span);
        operands.clear();
        return instruction;
    }
}
