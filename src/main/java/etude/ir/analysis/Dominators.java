package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Function;
import java.util.Arrays;
import java.util.List;

/**
 * The dominator tree. Block A dominates block B if every path from the entry to B goes through A.
 *
 * <p>Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm", 2001. Blocks are known by their position in
 * reverse postorder, where a dominator always comes first.
 */
public final class Dominators {
    private static final int UNKNOWN = -1;

    private final ControlFlow flow;
    private final int[] parents;
    private final int[] preorder;
    private final int[] subtreeSizes;

    public Dominators(ControlFlow flow) {
        this.flow = flow;
        int count = flow.order().size();
        parents = new int[count];
        preorder = new int[count];
        subtreeSizes = new int[count];
        findParents();
        numberTree();
    }

    public static Dominators of(Function function) {
        return new Dominators(new ControlFlow(function));
    }

    private void findParents() {
        Arrays.fill(parents, 1, parents.length, UNKNOWN);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int block = 1; block < parents.length; block++) {
                int parent = commonDominatorOfPredecessors(block);
                changed |= parent != parents[block];
                parents[block] = parent;
            }
        }
    }

    // Latest first: where the arms of a long else-if chain meet, each step then climbs one level, not the whole chain.
    private int commonDominatorOfPredecessors(int block) {
        List<ControlFlow.Incoming> incoming = flow.incoming(flow.order().get(block));
        int common = UNKNOWN;
        for (int i = incoming.size() - 1; i >= 0; i--) {
            int source = flow.position(incoming.get(i).source());
            if (parents[source] != UNKNOWN) {
                common = common == UNKNOWN ? source : intersect(common, source);
            }
        }
        return common;
    }

    private int intersect(int a, int b) {
        while (a != b) {
            if (a > b) {
                a = parents[a];
            } else {
                b = parents[b];
            }
        }
        return a;
    }

    // In preorder a subtree is an interval, which answers "dominates" in constant time.
    private void numberTree() {
        Arrays.fill(subtreeSizes, 1);
        for (int block = parents.length - 1; block > 0; block--) {
            subtreeSizes[parents[block]] += subtreeSizes[block];
        }
        int[] nextFree = new int[parents.length];
        nextFree[0] = 1;
        for (int block = 1; block < parents.length; block++) {
            preorder[block] = nextFree[parents[block]];
            nextFree[parents[block]] += subtreeSizes[block];
            nextFree[block] = preorder[block] + 1;
        }
    }

    public ControlFlow flow() {
        return flow;
    }

    /** The block's parent in the tree. The entry is its own. */
    public Block immediateDominator(Block block) {
        return flow.order().get(parents[flow.position(block)]);
    }

    /** Whether {@code a} dominates {@code b}. Every block dominates itself. */
    public boolean dominates(Block a, Block b) {
        return subtreeStart(a) <= subtreeStart(b) && subtreeStart(b) < subtreeEnd(a);
    }

    /** The block's index in {@link #preorder()}. Those that it dominates follow it. */
    public int subtreeStart(Block block) {
        return preorder[flow.position(block)];
    }

    /** The index after the last block that this one dominates. */
    public int subtreeEnd(Block block) {
        return subtreeStart(block) + subtreeSizes[flow.position(block)];
    }

    /** The blocks in preorder of the tree, with siblings in reverse postorder. */
    public List<Block> preorder() {
        Block[] blocks = new Block[preorder.length];
        for (int block = 0; block < preorder.length; block++) {
            blocks[preorder[block]] = flow.order().get(block);
        }
        return List.of(blocks);
    }
}
