package etude.target.jvm;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Parameter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The interference graph of a function. Two values interfere, and so need different slots, if one is live where the
 * other is defined.
 *
 * <p>Liveness analysis here is the textbook's iterative backward data-flow analysis over bit sets, with each of the
 * {@link ExpressionTrees} as one step. The cost is quadratic in the size of a function, but the {@link MethodSplitter}
 * has bounded that.
 */
final class InterferenceGraph {
    private final ExpressionTrees trees;

    /** The ids of the values that are live on entry to each block, its own parameters not among them. */
    private final Map<Block, BitSet> liveIn = new HashMap<>();

    private final Map<Instruction, BitSet> liveBefore = new HashMap<>();
    private final Map<Integer, BitSet> neighbours = new HashMap<>();

    /** Takes the blocks in any order, but is quickest if they are in that of the control flow. */
    InterferenceGraph(List<Block> blocks, ExpressionTrees trees) {
        this.trees = trees;
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = blocks.size() - 1; i >= 0; i--) {
                BitSet live = scan(blocks.get(i), false);
                changed |= !live.equals(liveIn.put(blocks.get(i), live));
            }
        }
        for (Block block : blocks) {
            scan(block, true);
        }
    }

    /** Walks up through a block and returns what is live on entry. */
    private BitSet scan(Block block, boolean addsEdges) {
        BitSet live = new BitSet();
        for (Edge edge : block.edges()) {
            BitSet there = liveIn.get(edge.target());
            if (there != null) {
                live.or(there);
            }
        }
        List<Instruction> statements = trees.statements(block);
        for (int i = statements.size() - 1; i >= 0; i--) {
            define(statements.get(i), live, addsEdges);
            trees.addLeaves(statements.get(i), live);
            if (addsEdges) {
                liveBefore.put(statements.get(i), (BitSet) live.clone());
            }
        }
        for (Parameter parameter : block.parameters()) {
            define(parameter, live, addsEdges);
        }
        return live;
    }

    private void define(Local local, BitSet live, boolean addsEdges) {
        live.clear(local.id());
        if (addsEdges && trees.isUsed(local)) {
            neighboursOf(local.id()).or(live);
            for (int other = live.nextSetBit(0); other >= 0; other = live.nextSetBit(other + 1)) {
                neighboursOf(other).set(local.id());
            }
        }
    }

    /** The ids of the values that a statement or the code after it may read. */
    BitSet liveBefore(Instruction statement) {
        return requireNonNull(liveBefore.get(statement));
    }

    /** The ids of the values that interfere with the one that has this id. */
    BitSet neighboursOf(int id) {
        BitSet set = neighbours.get(id);
        if (set == null) {
            set = new BitSet();
            neighbours.put(id, set);
        }
        return set;
    }
}
