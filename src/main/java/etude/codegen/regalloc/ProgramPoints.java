package etude.codegen.regalloc;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the program points of a function. Each instruction has three: the gap before it, where moves can be inserted;
 * its early half, in which it reads its inputs; and its late half, in which it writes its results.
 *
 * <p>A value can change its location just before a gap or just after it, but not between the two halves.
 */
final class ProgramPoints {
    static final int PER_INSTRUCTION = Allocation.LiveInterval.POINTS_PER_INSTRUCTION;

    private final List<MachineBlock> blocks;
    private final int[] starts;
    private final MachineBlock[] blockOfInstruction;
    private final boolean[] boundaries;

    ProgramPoints(MachineFunction function) {
        blocks = function.blocks();
        starts = new int[blocks.size() + 1];
        for (MachineBlock block : blocks) {
            starts[block.index() + 1] =
                    start(block) + PER_INSTRUCTION * block.instructions().size();
        }
        blockOfInstruction = new MachineBlock[count() / PER_INSTRUCTION];
        for (MachineBlock block : blocks) {
            Arrays.fill(blockOfInstruction, start(block) / PER_INSTRUCTION, end(block) / PER_INSTRUCTION, block);
        }
        boundaries = new boolean[count() + 1];
        for (int start : starts) {
            boundaries[start] = true;
        }
    }

    /** The gap before the instruction that a point belongs to. */
    static int gap(int point) {
        return point - point % PER_INSTRUCTION;
    }

    static int early(int point) {
        return gap(point) + 1;
    }

    static int late(int point) {
        return gap(point) + 2;
    }

    static int nextGap(int point) {
        return gap(point) + PER_INSTRUCTION;
    }

    /** The first point after this one at which a live range can be split. */
    static int nextSplitPoint(int point) {
        return point == gap(point) ? early(point) : nextGap(point);
    }

    List<MachineBlock> blocks() {
        return blocks;
    }

    int count() {
        return starts[blocks.size()];
    }

    int start(MachineBlock block) {
        return starts[block.index()];
    }

    /** One past the block's last point. */
    int end(MachineBlock block) {
        return starts[block.index() + 1];
    }

    int last(MachineBlock block) {
        return end(block) - 1;
    }

    MachineBlock blockAt(int point) {
        return blockOfInstruction[point / PER_INSTRUCTION];
    }

    MachineInstruction instructionAt(int point) {
        MachineBlock block = blockAt(point);
        return block.instructions().get((point - start(block)) / PER_INSTRUCTION);
    }

    /** Whether a block ends just before this point. */
    boolean isBoundary(int point) {
        return boundaries[point];
    }
}
