package etude.codegen.layout;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineLoop;
import etude.codegen.machine.MachineOperation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Block placement: chooses the order of the blocks in the code, so that few jumps are taken.
 *
 * <ol>
 *   <li>A block that came out of allocation with nothing but a jump is dropped, and edges to it go straight to its
 *       target (jump threading).
 *   <li>A block is ready once the sources of all its forward edges are placed. After each block comes its likeliest
 *       ready successor, or else the block that became ready last. A loop is finished before anything outside it is
 *       placed.
 *   <li>A loop that would end in a jump back is rotated until it ends in a test, which saves a jump in each iteration
 *       (loop rotation).
 *   <li>Blocks that lead to a run-time error come last.
 * </ol>
 */
public final class BlockLayout {
    /** Rotating takes time that grows with the loop, and a loop of more blocks gains little from one jump less. */
    private static final int MAX_ROTATED_BLOCKS = 200;

    /** For each block, the block to which its incoming edges lead: itself, unless it is dropped. */
    private final MachineBlock[] destinations;

    private final int[] unplacedPredecessors;
    private final boolean[] isPlaced;
    private final boolean[] startsInnerLoop;

    /** The ready blocks of each loop, where a loop inside it is represented by its header. Null is the function. */
    private final Map<@Nullable MachineLoop, Deque<MachineBlock>> ready = new HashMap<>();

    private final List<MachineBlock> order = new ArrayList<>();

    public BlockLayout(MachineFunction function, Allocation allocation, ShrinkWrapping shrinkWrapping) {
        List<MachineBlock> blocks = function.blocks();
        destinations = blocks.toArray(new MachineBlock[0]);
        unplacedPredecessors = new int[blocks.size()];
        isPlaced = new boolean[blocks.size()];
        startsInnerLoop = new boolean[blocks.size()];
        for (int i = blocks.size() - 1; i > 0; i--) {
            if (canDrop(blocks.get(i), allocation, shrinkWrapping)) {
                destinations[i] = successor(blocks.get(i), 0);
            }
        }
        for (MachineBlock block : blocks) {
            for (int i = 0; isKept(block) && i < block.successors().size(); i++) {
                unplacedPredecessors[successor(block, i).index()] += isForward(block, i) ? 1 : 0;
            }
        }
        placeAll(null, blocks.get(0));
        for (MachineBlock block : blocks) {
            if (isKept(block) && block.isCold()) {
                order.add(block);
            }
        }
    }

    public List<MachineBlock> order() {
        return order;
    }

    /** Where an edge of a block leads, now that empty blocks are gone. */
    public MachineBlock successor(MachineBlock block, int edge) {
        return destinations[block.successors().get(edge).index()];
    }

    /** Whether the block stands at the top of a loop that has no loop inside, and so is worth aligning. */
    public boolean startsInnerLoop(MachineBlock block) {
        return startsInnerLoop[block.index()];
    }

    // The target of a backward edge is kept, so that even a cycle of empty blocks keeps one.
    private static boolean canDrop(MachineBlock block, Allocation allocation, ShrinkWrapping shrinkWrapping) {
        for (MachineBlock predecessor : block.predecessors()) {
            if (predecessor.index() >= block.index()) {
                return false;
            }
        }
        for (MachineInstruction instruction : block.instructions()) {
            boolean takesCode = !(instruction.operation() instanceof MachineOperation.Common);
            if (takesCode || !allocation.movesBefore(instruction).isEmpty()) {
                return false;
            }
        }
        return !shrinkWrapping.hasPrologue(block);
    }

    private boolean isKept(MachineBlock block) {
        return destinations[block.index()] == block;
    }

    private boolean isForward(MachineBlock block, int edge) {
        return successor(block, edge).index() > block.index();
    }

    /** Places the blocks of a loop, or with null those of the function, starting with its first. */
    private void placeAll(@Nullable MachineLoop loop, MachineBlock first) {
        int start = order.size();
        boolean isInner = true;
        for (MachineBlock block = first; block != null; block = next(loop)) {
            if (block.loop() == loop) {
                place(block);
            } else {
                placeAll(block.loop(), block);
                isInner = false;
            }
        }
        if (loop != null) {
            rotate(loop, order.subList(start, order.size()));
            startsInnerLoop[order.get(start).index()] |= isInner;
        }
    }

    private void place(MachineBlock block) {
        order.add(block);
        isPlaced[block.index()] = true;
        for (int i = block.successors().size() - 1; i >= 0; i--) {
            MachineBlock successor = successor(block, i);
            if (isForward(block, i) && --unplacedPredecessors[successor.index()] == 0 && !successor.isCold()) {
                readyIn(levelOf(successor)).push(successor);
            }
        }
    }

    /** The loop among whose blocks this one is placed: its own, or for a header the one around that. */
    private static @Nullable MachineLoop levelOf(MachineBlock block) {
        MachineLoop loop = block.loop();
        return loop != null && loop.header() == block.index() ? loop.parent() : loop;
    }

    private Deque<MachineBlock> readyIn(@Nullable MachineLoop loop) {
        return ready.computeIfAbsent(loop, key -> new ArrayDeque<>());
    }

    private @Nullable MachineBlock next(@Nullable MachineLoop loop) {
        MachineBlock last = order.get(order.size() - 1);
        MachineBlock best = null;
        double highest = 0;
        for (int i = 0; i < last.successors().size(); i++) {
            MachineBlock successor = successor(last, i);
            double frequency = last.successors().get(i).frequency();
            if (isReady(successor) && levelOf(successor) == loop && frequency > highest) {
                best = successor;
                highest = frequency;
            }
        }
        Deque<MachineBlock> candidates = readyIn(loop);
        while (best == null && !candidates.isEmpty()) {
            MachineBlock candidate = candidates.pop();
            best = isReady(candidate) ? candidate : null;
        }
        return best;
    }

    private boolean isReady(MachineBlock block) {
        return !isPlaced[block.index()] && unplacedPredecessors[block.index()] == 0 && !block.isCold();
    }

    private void rotate(MachineLoop loop, List<MachineBlock> blocks) {
        MachineBlock header = blocks.get(0);
        MachineBlock last = blocks.get(blocks.size() - 1);
        if (blocks.size() > MAX_ROTATED_BLOCKS || exits(last, loop) || !leadsTo(last, header)) {
            return;
        }
        int test = exits(header, loop) ? 0 : blocks.size() - 1;
        while (test >= 0 && !exits(blocks.get(test), loop)) {
            test--;
        }
        Collections.rotate(blocks, -(test + 1));
    }

    private boolean leadsTo(MachineBlock block, MachineBlock target) {
        for (int i = 0; i < block.successors().size(); i++) {
            if (successor(block, i) == target) {
                return true;
            }
        }
        return false;
    }

    /** Whether the block is one of the loop's own, and has an exit from it that does not lead to an error. */
    private boolean exits(MachineBlock block, MachineLoop loop) {
        for (int i = 0; block.loop() == loop && i < block.successors().size(); i++) {
            MachineBlock successor = successor(block, i);
            if (successor.loop() != loop && levelOf(successor) != loop && !successor.isCold()) {
                return true;
            }
        }
        return false;
    }
}
