package etude.target.interp;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Primitive;
import etude.ir.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * For each value of a function, an interval of positions in the code outside which the value is dead. The interpreter
 * is the reference for the optimizer and the back end, so it shares no analysis with them.
 *
 * <p>The blocks are numbered in reverse postorder, where a definition comes before all its uses. An interval reaches
 * from the definition to the last use. If that use is in a loop that begins after the definition, the next iteration
 * needs the value again, and the interval reaches to the end of the loop. This takes no data-flow analysis, and so the
 * time is near linear.
 */
final class LiveIntervals {
    private final List<Local> values = new ArrayList<>();
    private final int[] starts;
    private final int[] ends;
    private final int[] blockStarts;

    /** For each block, the position of the last terminator that leads to it. */
    private final int[] lastJumps;

    LiveIntervals(Function function) {
        starts = new int[function.localCount()];
        ends = new int[function.localCount()];
        blockStarts = new int[function.blockCount()];
        lastJumps = new int[function.blockCount()];
        List<Block> order = order(function);
        number(order);
        extendOverLoops(order);
    }

    /** The locals that have a value, in the order of their starts. */
    List<Local> values() {
        return values;
    }

    int start(Local local) {
        return starts[local.id()];
    }

    int end(Local local) {
        return ends[local.id()];
    }

    /**
     * A reverse postorder in which the way out of a branch that ends sooner comes first. Otherwise the end of a loop, or
     * an early return, could stand after all the rest of the function, and make the intervals of its values that long.
     */
    private static List<Block> order(Function function) {
        List<Block> order = postorder(function, heights(function));
        Collections.reverse(order);
        return order;
    }

    /**
     * How far control can go from each block without closing a loop. The high half of a height says where the way
     * ends: a return counts more than the header of an outer loop, and that more than the header of an inner one. The
     * low half is the number of blocks on the way.
     */
    private static long[] heights(Function function) {
        long[] heights = new long[function.blockCount()];
        List<Block> postorder = postorder(function, heights);
        for (int i = 0; i < postorder.size(); i++) {
            heights[postorder.get(i).id()] = (long) i << Integer.SIZE;
        }
        for (Block block : postorder) {
            long height = block.edges().isEmpty() ? (long) postorder.size() << Integer.SIZE : 0;
            for (Edge edge : block.edges()) {
                height = Math.max(height, heights[edge.target().id()] + 1);
            }
            heights[block.id()] = height;
        }
        return heights;
    }

    private static List<Block> postorder(Function function, long[] heights) {
        List<Block> postorder = new ArrayList<>();
        boolean[] seen = new boolean[function.blockCount()];
        Deque<Block> path = new ArrayDeque<>(List.of(function.entry()));
        while (!path.isEmpty()) {
            Block next = highestUnseenSuccessor(path.element(), seen, heights);
            if (next == null) {
                postorder.add(path.pop());
            } else {
                seen[next.id()] = true;
                path.push(next);
            }
        }
        return postorder;
    }

    private static @Nullable Block highestUnseenSuccessor(Block block, boolean[] seen, long[] heights) {
        Block highest = null;
        for (Edge edge : block.edges()) {
            Block target = edge.target();
            if (!seen[target.id()] && (highest == null || heights[target.id()] >= heights[highest.id()])) {
                highest = target;
            }
        }
        return highest;
    }

    private void number(List<Block> order) {
        int position = 0;
        for (Block block : order) {
            blockStarts[block.id()] = ++position;
            for (Local parameter : block.parameters()) {
                define(parameter, position);
            }
            for (Instruction instruction : block.instructions()) {
                define(instruction, ++position);
                for (Value input : instruction.inputs()) {
                    if (input instanceof Local local) {
                        ends[local.id()] = position;
                    }
                }
            }
            for (Edge edge : block.edges()) {
                lastJumps[edge.target().id()] = position;
            }
        }
    }

    private void define(Local local, int position) {
        starts[local.id()] = position;
        ends[local.id()] = position;
        if (local.type() != Primitive.VOID) {
            values.add(local);
        }
    }

    /** Goes backward, so that the loops which are known at a definition are those that begin after it. */
    private void extendOverLoops(List<Block> order) {
        // From the first position of each loop to its last. Loops that overlap count as one.
        NavigableMap<Integer, Integer> loops = new TreeMap<>();
        int next = values.size() - 1;
        for (int i = order.size() - 1; i >= 0; i--) {
            int blockStart = blockStarts[order.get(i).id()];
            for (; next >= 0 && start(values.get(next)) >= blockStart; next--) {
                Local local = values.get(next);
                ends[local.id()] = endOfLoopAround(end(local), loops);
            }
            int lastJump = lastJumps[order.get(i).id()];
            if (lastJump > blockStart) {
                int loopEnd = endOfLoopAround(lastJump, loops);
                loops.headMap(loopEnd).clear();
                loops.put(blockStart, loopEnd);
            }
        }
    }

    private static int endOfLoopAround(int position, NavigableMap<Integer, Integer> loops) {
        Map.Entry<Integer, Integer> loop = loops.floorEntry(position);
        return loop == null ? position : Math.max(position, loop.getValue());
    }
}
