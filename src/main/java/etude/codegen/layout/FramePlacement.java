package etude.codegen.layout;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Location;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.StackSlot;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Decides which blocks run with the function's stack frame open.
 *
 * <p>A path that can return without touching the frame never opens it, which spares the base case of a recursion. This
 * is shrink-wrapping: Chow, "Minimizing Register Usage Penalty at Procedure Calls", 1988. Once open, the frame stays so
 * until the function returns.
 */
public final class FramePlacement {
    private final boolean[] isFramed;

    public FramePlacement(MachineFunction function, Allocation allocation) {
        List<MachineBlock> blocks = function.blocks();
        boolean[] followsNeed = new boolean[blocks.size()];
        Deque<MachineBlock> worklist = new ArrayDeque<>();
        for (MachineBlock block : blocks) {
            if (needsFrame(block, allocation)) {
                worklist.add(block);
            }
        }
        isFramed = new boolean[blocks.size()];
        if (worklist.isEmpty()) {
            return;
        }
        while (!worklist.isEmpty()) {
            MachineBlock block = worklist.remove();
            if (!followsNeed[block.index()]) {
                followsNeed[block.index()] = true;
                worklist.addAll(block.successors());
            }
        }
        Arrays.fill(isFramed, true);
        for (MachineBlock block : blocks) {
            if (block.successors().isEmpty() && !block.isCold() && !followsNeed[block.index()]) {
                worklist.add(block);
            }
        }
        while (!worklist.isEmpty()) {
            MachineBlock block = worklist.remove();
            if (isFramed[block.index()]) {
                isFramed[block.index()] = false;
                worklist.addAll(block.predecessors());
            }
        }
    }

    // Whatever reads a slot of the frame comes after something that wrote it, so it is enough to look at the writes.
    private static boolean needsFrame(MachineBlock block, Allocation allocation) {
        for (MachineInstruction instruction : block.instructions()) {
            for (Move move : allocation.movesBefore(instruction)) {
                if (isInFrame(move.to())) {
                    return true;
                }
            }
            for (Operand operand : instruction.operands()) {
                if (operand.isDefinition() && isInFrame(allocation.locationOf(operand))) {
                    return true;
                }
            }
        }
        return block.needsFrame();
    }

    private static boolean isInFrame(Location location) {
        return location instanceof StackSlot slot && slot.area() != StackSlot.Area.INCOMING;
    }

    /** Whether the frame is open during the block. */
    public boolean isFramed(MachineBlock block) {
        return isFramed[block.index()];
    }

    /** Whether the block starts by opening the frame. Its predecessors agree, since no edge is critical. */
    public boolean opensFrame(MachineBlock block) {
        return isFramed(block)
                && (block.predecessors().isEmpty()
                        || !isFramed(block.predecessors().get(0)));
    }
}
