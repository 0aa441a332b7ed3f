package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The control-flow graph (CFG): the reachable blocks and the edges between them, as they were when this analysis was made. */
public final class ControlFlow {
    /** An edge, seen from its target. */
    public record Incoming(Block source, Edge edge) {}

    private static final int UNREACHABLE = -1;

    private final Function function;
    private final ArrayList<Block> order;
    private final int[] positions;
    private final ArrayList<ArrayList<Incoming>> incoming;

    public ControlFlow(Function function) {
        this.function = function;
        order = new ArrayList<>(function.blocks().size());
        findOrder();
        positions = new int[function.blockCount()];
        Arrays.fill(positions, UNREACHABLE);
        incoming = new ArrayList<>(order.size());
        for (Block block : order) {
            positions[block.id()] = incoming.size();
            incoming.add(new ArrayList<>(2));
        }
        for (Block block : order) {
            List<Edge> edges = block.edges();
            for (int i = 0; i < edges.size(); i++) {
                Edge edge = edges.get(i);
                incoming(edge.target()).add(new Incoming(block, edge));
            }
        }
    }

    // The search takes a branch's last edge first, so that its first edge comes first in the reversed order.
    private void findOrder() {
        boolean[] seen = new boolean[function.blockCount()];
        int[] edgesTaken = new int[function.blockCount()];
        Deque<Block> path = new ArrayDeque<>();
        path.push(function.entry());
        while (!path.isEmpty()) {
            Block block = path.element();
            List<Edge> edges = block.edges();
            int remaining = edges.size() - edgesTaken[block.id()]++;
            if (remaining == 0) {
                order.add(path.pop());
                continue;
            }
            Block target = edges.get(remaining - 1).target();
            if (!seen[target.id()]) {
                seen[target.id()] = true;
                path.push(target);
            }
        }
        Collections.reverse(order);
    }

    public Function function() {
        return function;
    }

    /** The blocks in reverse postorder: each comes after all that lead to it, except along a loop's back edge. */
    public List<Block> order() {
        return order;
    }

    /** The block's index in {@link #order()}. */
    public int position(Block block) {
        return positions[block.id()];
    }

    public boolean isReachable(Block block) {
        return block.id() < positions.length && positions[block.id()] != UNREACHABLE;
    }

    /** The edges that lead to a block, in the order of their sources. */
    public List<Incoming> incoming(Block block) {
        return incoming.get(position(block));
    }

    public List<Edge> incomingEdges(Block block) {
        List<Edge> edges = new ArrayList<>();
        for (Incoming each : incoming(block)) {
            edges.add(each.edge());
        }
        return edges;
    }
}
