package etude.ir.analysis;

import etude.ir.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the paths from a set of blocks meet other paths: the iterated dominance frontier, by the method in Cooper,
 * Harvey and Kennedy, "A Simple, Fast Dominance Algorithm", 2001.
 *
 * <p>A block inside a loop does not list what it can learn from that loop's header. Otherwise the frontiers of nested
 * loops would grow with the square of their depth.
 */
public final class DominanceFrontiers {
    private final Dominators dominators;
    private final ControlFlow flow;
    private final Map<Block, List<Block>> frontiers = new HashMap<>();

    /** For a block, a loop header that dominates it and is in its frontier. */
    private final Map<Block, Block> headers = new HashMap<>();

    public DominanceFrontiers(Dominators dominators) {
        this.dominators = dominators;
        flow = dominators.flow();
        for (int i = flow.order().size() - 1; i > 0; i--) {
            Block join = flow.order().get(i);
            flow.incoming(join).forEach(incoming -> climb(incoming.source(), join));
        }
    }

    /** Adds the join to the frontier of each block from its predecessor up to, but not including, its dominator. */
    private void climb(Block predecessor, Block join) {
        int limit = flow.position(dominators.immediateDominator(join));
        Block block = predecessor;
        while (flow.position(block) > limit) {
            Block header = headers.get(block);
            if (header != null && flow.position(header) > limit) {
                block = header;
            } else if (add(block, join)) {
                block = dominators.immediateDominator(block);
            } else {
                return;
            }
        }
    }

    private boolean add(Block block, Block join) {
        List<Block> frontier = frontiers.computeIfAbsent(block, key -> new ArrayList<>(2));
        if (!frontier.isEmpty() && frontier.get(frontier.size() - 1).equals(join)) {
            return false;
        }
        frontier.add(join);
        if (!join.equals(block) && dominators.dominates(join, block)) {
            headers.put(block, join);
        }
        return true;
    }

    /** The frontiers of the blocks, the frontiers of those, and so on. The search stops once it has over {@code limit}. */
    public Set<Block> iterated(Collection<Block> blocks, long limit) {
        Set<Block> joins = new HashSet<>();
        Deque<Block> worklist = new ArrayDeque<>(blocks);
        while (!worklist.isEmpty() && joins.size() <= limit) {
            for (Block join : frontiers.getOrDefault(worklist.pop(), List.of())) {
                if (joins.add(join)) {
                    worklist.push(join);
                }
            }
        }
        return joins;
    }
}
