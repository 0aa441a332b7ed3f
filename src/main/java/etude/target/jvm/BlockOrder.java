package etude.target.jvm;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Orders blocks as they would stand in a source text: in reverse postorder, except that the blocks of a loop stay
 * together. Only a loop's back edge then jumps backward, which matters because HotSpot counts backward jumps to find
 * hot loops. A block still comes after its dominators.
 */
final class BlockOrder {
    private BlockOrder() {}

    static List<Block> of(Loops loops) {
        // What stands directly in each loop, where a header stands for its whole loop.
        List<Block> outermost = new ArrayList<>();
        Map<Block, List<Block>> bodies = new HashMap<>();
        for (Block block : loops.flow().order()) {
            Loop around = loops.loopOf(block);
            if (around != null && loops.isHeader(block)) {
                bodies.put(block, new ArrayList<>());
                around = around.parent();
            }
            (around == null ? outermost : requireNonNull(bodies.get(around.header()))).add(block);
        }
        List<Block> order = new ArrayList<>();
        flatten(outermost, bodies, order);
        return order;
    }

    private static void flatten(List<Block> blocks, Map<Block, List<Block>> bodies, List<Block> order) {
        for (Block block : blocks) {
            order.add(block);
            flatten(bodies.getOrDefault(block, List.of()), bodies, order);
        }
    }
}
