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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * Decides which blocks run with the function's stack frame open.
 *
 * <p>A path that can return without touching the frame never opens it, which spares the base case of a recursion. This
 * is shrink-wrapping: Chow, "Minimizing Register Usage Penalty at Procedure Calls", 1988. Once open, the frame stays so
 * until the function returns. So the blocks without it are those that lead to a return which no block in need of it
 * leads to.
 */
public final class ShrinkWrapping {
    private final BitSet framed = new BitSet();

    public ShrinkWrapping(MachineFunction function, Allocation allocation) {
        List<MachineBlock> blocks = function.blocks();
        List<MachineBlock> needs = new ArrayList<>(blocks);
        needs.removeIf(block -> !needsFrame(block, allocation));
        if (needs.isEmpty()) {
            return;
        }
        BitSet afterNeed = reach(needs, MachineBlock::successors);
        List<MachineBlock> bareReturns = new ArrayList<>(blocks);
        bareReturns.removeIf(block -> !block.successors().isEmpty() || block.isCold() || afterNeed.get(block.index()));
        framed.set(0, blocks.size());
        framed.andNot(reach(bareReturns, MachineBlock::predecessors));
    }

    /** The indices of the blocks that are any number of steps away from one of the {@code starts}. */
    private static BitSet reach(List<MachineBlock> starts, Function<MachineBlock, List<MachineBlock>> step) {
        BitSet reached = new BitSet();
        Deque<MachineBlock> worklist = new ArrayDeque<>(starts);
        while (!worklist.isEmpty()) {
            MachineBlock block = worklist.remove();
            if (!reached.get(block.index())) {
                reached.set(block.index());
                worklist.addAll(step.apply(block));
            }
        }
        return reached;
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
        return framed.get(block.index());
    }

    /** Whether the block starts by opening the frame. Its predecessors agree, since no edge is critical. */
    public boolean opensFrame(MachineBlock block) {
        return isFramed(block)
                && (block.predecessors().isEmpty()
                        || !isFramed(block.predecessors().get(0)));
    }
}
