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
 * Shrink-wrapping: places the prologue so that it runs only on the paths that need a stack frame. The prologue is the
 * code that allocates a function's stack frame (its activation record), and the epilogue frees the frame before a
 * return.
 *
 * <p>A path that can return without using the frame runs neither of them, which helps the base case of a recursion.
 * Chow, "Minimizing Register Usage Penalty at Procedure Calls", 1988. Once allocated, the frame remains until the
 * function returns. So the blocks without a frame are those that lead to a return which cannot be reached from any
 * block that needs the frame.
 */
public final class ShrinkWrapping {
    private final BitSet framed = new BitSet();

    public ShrinkWrapping(MachineFunction function, Allocation allocation) {
        List<MachineBlock> blocks = function.blocks();
        List<MachineBlock> needingFrame = new ArrayList<>(blocks);
        needingFrame.removeIf(block -> !needsFrame(block, allocation));
        if (needingFrame.isEmpty()) {
            return;
        }
        BitSet afterNeed = reach(needingFrame, MachineBlock::successors);
        List<MachineBlock> framelessReturns = new ArrayList<>(blocks);
        framelessReturns.removeIf(
                block -> !block.successors().isEmpty() || block.isCold() || afterNeed.get(block.index()));
        framed.set(0, blocks.size());
        framed.andNot(reach(framelessReturns, MachineBlock::predecessors));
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

    /** Whether the frame exists during the block. */
    public boolean hasFrame(MachineBlock block) {
        return framed.get(block.index());
    }

    /**
     * Whether the block starts with the prologue. Its predecessors all have a frame or all lack one, since no edge is
     * critical.
     */
    public boolean hasPrologue(MachineBlock block) {
        return hasFrame(block)
                && (block.predecessors().isEmpty()
                        || !hasFrame(block.predecessors().get(0)));
    }
}
