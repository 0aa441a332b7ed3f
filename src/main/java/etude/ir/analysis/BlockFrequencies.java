package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.BranchHint;
import etude.ir.Edge;
import etude.ir.Opcode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Static branch prediction: an estimate of how often each block runs for one call of its function.
 *
 * <p>A loop is assumed to make {@value #ITERATIONS} iterations, and to use all its exits equally often. Any other branch or
 * switch goes each way equally often, unless it has a hint or one way ends in a run-time error. A simplification of Wu and Larus, "Static Branch
 * Frequency and Program Profile Analysis", 1994.
 */
public final class BlockFrequencies {
    /** The least frequency, that of a block that ends the program with an error. */
    public static final double COLD = 1e-6;

    private static final int ITERATIONS = 10;

    /** Keeps the products finite in absurdly deep nests. */
    private static final double HOTTEST = 1e12;

    private final Loops loops;
    private final double[] frequencies;
    private final Map<Loop, Integer> exitCounts = new HashMap<>();

    public BlockFrequencies(Loops loops) {
        this.loops = loops;
        ControlFlow flow = loops.flow();
        frequencies = new double[flow.function().blockCount()];
        flow.order().forEach(this::countExits);
        frequencies[flow.function().entry().id()] = 1;
        for (Block block : flow.order().subList(1, flow.order().size())) {
            double sum = 0;
            for (ControlFlow.Incoming incoming : flow.incoming(block)) {
                if (flow.position(incoming.source()) < flow.position(block)) {
                    sum += of(incoming.source(), incoming.edge());
                }
            }
            double least = isCold(block) ? COLD : 10 * COLD;
            frequencies[block.id()] =
                    Math.max(least, Math.min(HOTTEST, loops.isHeader(block) ? sum * ITERATIONS : sum));
        }
    }

    private void countExits(Block block) {
        for (Edge edge : block.edges()) {
            if (isExit(block, edge) && !isCold(edge.target())) {
                exitCounts.merge(requireNonNull(loops.loopOf(block)), 1, Integer::sum);
            }
        }
    }

    public double of(Block block) {
        return frequencies[block.id()];
    }

    /** How often an edge of {@code source} is taken. */
    public double of(Block source, Edge edge) {
        if (isCold(edge.target())) {
            return 0;
        }
        if (source.edges().size() == 1) {
            return of(source);
        }
        if (source.terminator().is(Opcode.SWITCH)) {
            double share = of(source) / source.edges().size();
            return isExit(source, edge) ? Math.min(share, exitShare(source)) : share;
        }
        Edge other = source.edges().get(source.edges().get(0).equals(edge) ? 1 : 0);
        if (isCold(other.target())) {
            return of(source);
        }
        BranchHint hint = source.terminator().hint();
        if (hint != null) {
            double unexpected = of(source) / (BranchHint.ODDS + 1);
            return source.edges().get(hint.expectedEdge()).equals(edge) ? of(source) - unexpected : unexpected;
        }
        if (isExit(source, edge) == isExit(source, other)) {
            return of(source) / 2;
        }
        return isExit(source, edge) ? exitShare(source) : of(source) - exitShare(source);
    }

    private double exitShare(Block source) {
        Loop loop = requireNonNull(loops.loopOf(source));
        return Math.min(of(source) / 2, of(loop.header()) / ITERATIONS / exitCounts.getOrDefault(loop, 1));
    }

    private boolean isExit(Block source, Edge edge) {
        Loop loop = loops.loopOf(source);
        return loop != null && !loops.contains(loop, edge.target());
    }

    /** Whether the block ends in a run-time error, or only chooses which. */
    private static boolean isCold(Block block) {
        List<Edge> edges = block.edges();
        return fails(block)
                || (block.terminator().is(Opcode.BRANCH)
                        && fails(edges.get(0).target())
                        && fails(edges.get(1).target()));
    }

    private static boolean fails(Block block) {
        return block.terminator().is(Opcode.FAIL);
    }
}
