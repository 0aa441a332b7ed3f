package etude.codegen.regalloc;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Location;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Register;
import etude.codegen.machine.StackSlot;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Redundant reload elimination, within each block. After a spill or a reload, the register has the same contents as the
 * slot until one of them is written. Reading the register instead saves waiting for the store:
 *
 * <pre>
 * mov slot, eax            mov slot, eax
 * sub ebx, slot     =&gt;     sub ebx, eax
 * </pre>
 */
final class ReloadElimination {
    /** A register that has the same contents as a slot. */
    private record Copy(Register register, StackSlot slot, Type type) {}

    private final Allocation allocation;
    private final ArrayList<Copy> copies = new ArrayList<>();

    private ReloadElimination(Allocation allocation) {
        this.allocation = allocation;
    }

    static void run(MachineFunction function, Allocation allocation) {
        if (allocation.spillSlots() > 0) {
            for (MachineBlock block : function.blocks()) {
                new ReloadElimination(allocation).visit(block);
            }
        }
    }

    private void visit(MachineBlock block) {
        for (MachineInstruction instruction : block.instructions()) {
            if (!allocation.movesBefore(instruction).isEmpty()) {
                rewriteMovesBefore(instruction);
            }
            if (copies.isEmpty()) {
                continue;
            }
            forgetResults(instruction, Operand.Role.EARLY_DEF);
            rewriteInputs(instruction);
            forgetResults(instruction, Operand.Role.DEF);
            copies.removeIf(copy -> instruction.clobbers().contains(copy.register()));
        }
    }

    private void rewriteMovesBefore(MachineInstruction instruction) {
        List<Move> kept = new ArrayList<>();
        for (Move move : allocation.movesBefore(instruction)) {
            Register source = registerWith(move.from(), move.type());
            if (!move.to().equals(source)) {
                kept.add(source != null ? new Move(source, move.to(), move.type()) : move);
                forget(move.to(), move.type());
                note(move);
            }
        }
        allocation.setMovesBefore(instruction, kept);
    }

    // An instruction with a clobbered register may use it as a temporary before it has read all its inputs.
    private void rewriteInputs(MachineInstruction instruction) {
        for (Operand operand : instruction.operands()) {
            if (operand.role() == Operand.Role.USE && operand.constraint() == Operand.Constraint.ANY) {
                Register source = registerWith(
                        allocation.locationOf(operand), operand.value().type());
                if (source != null && !instruction.clobbers().contains(source)) {
                    allocation.place(operand, source);
                }
            }
        }
    }

    private @Nullable Register registerWith(Location location, Type type) {
        for (Copy copy : copies) {
            if (copy.slot().equals(location) && copy.type().equals(type)) {
                return copy.register();
            }
        }
        return null;
    }

    private void note(Move move) {
        boolean isSpill = move.from() instanceof Register;
        if ((isSpill ? move.from() : move.to()) instanceof Register register
                && (isSpill ? move.to() : move.from()) instanceof StackSlot slot
                && slot.area() == StackSlot.Area.SPILL
                && !move.type().isVector()) {
            copies.add(new Copy(register, slot, move.type()));
        }
    }

    private void forgetResults(MachineInstruction instruction, Operand.Role role) {
        for (Operand operand : instruction.operands()) {
            if (operand.role() == role) {
                forget(allocation.locationOf(operand), operand.value().type());
            }
        }
    }

    // A vector covers several slots.
    private void forget(Location written, Type type) {
        boolean coversOthers = type.isVector() && written instanceof StackSlot;
        copies.removeIf(copy -> coversOthers || written.equals(copy.register()) || written.equals(copy.slot()));
    }
}
