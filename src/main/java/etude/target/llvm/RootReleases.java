package etude.target.llvm;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.LiveSegments;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where root slots are cleared, so that they do not keep dead objects from being collected. A value dies at its
 * last use in a block, or on an edge to a block that does not need it. The slot is cleared there, unless the function
 * is sure to return before the next collection.
 */
final class RootReleases {
    /** Keeps the time linear. After this many live blocks for each instruction, the other slots are never cleared. */
    private static final int MAX_SEGMENTS_PER_INSTRUCTION = 256;

    private final ControlFlow flow;
    private final Map<Instruction, Set<Local>> atLastUse = new HashMap<>();
    private final Map<Block, Set<Local>> atStart = new HashMap<>();

    /** For each block from which a collection can be reached, the last index from which it can. */
    private final Map<Block, Integer> lastBeforeCollection = new HashMap<>();

    RootReleases(ControlFlow flow, GcEffects gcEffects, LiveSegments ranges, List<Local> roots) {
        this.flow = flow;
        findWaysToCollections(gcEffects);
        long budget = (long) MAX_SEGMENTS_PER_INSTRUCTION * flow.function().size();
        for (int i = 0; i < roots.size() && budget > 0; i++) {
            List<LiveSegments.Segment> segments = ranges.of(roots.get(i));
            addDeaths(roots.get(i), segments);
            budget -= segments.size();
        }
    }

    private void findWaysToCollections(GcEffects gcEffects) {
        for (Block block : flow.order()) {
            for (int i = 0; i < block.instructions().size(); i++) {
                if (gcEffects.mayCollect(block.instructions().get(i))) {
                    lastBeforeCollection.put(block, i);
                }
            }
        }
        Deque<Block> pending = new ArrayDeque<>(lastBeforeCollection.keySet());
        while (!pending.isEmpty()) {
            for (ControlFlow.Incoming incoming : flow.incoming(pending.pop())) {
                Block source = incoming.source();
                if (lastBeforeCollection.put(source, source.instructions().size()) == null) {
                    pending.push(source);
                }
            }
        }
    }

    private void addDeaths(Local root, List<LiveSegments.Segment> segments) {
        Set<Block> liveIn = new HashSet<>();
        List<Edge> leaving = new ArrayList<>();
        for (LiveSegments.Segment segment : segments) {
            Block block = segment.block();
            if (segment.first() == 0) {
                liveIn.add(block);
            }
            if (segment.isLiveOut()) {
                leaving.addAll(block.edges());
            } else if (segment.last() <= lastBeforeCollection.getOrDefault(block, -1)) {
                add(atLastUse, block.instructions().get(segment.last()), root);
            }
        }
        for (Edge edge : leaving) {
            if (!liveIn.contains(edge.target()) && lastBeforeCollection.containsKey(edge.target())) {
                add(atStart, edge.target(), root);
            }
        }
    }

    private static <K> void add(Map<K, Set<Local>> releases, K place, Local root) {
        releases.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(root);
    }

    Set<Local> atStartOf(Block block) {
        return atStart.getOrDefault(block, Set.of());
    }

    /** The roots of which this is the last use. */
    Set<Local> at(Instruction instruction) {
        return atLastUse.getOrDefault(instruction, Set.of());
    }
}
