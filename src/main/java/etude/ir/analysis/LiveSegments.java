package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Local;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Liveness analysis for one value at a time. In SSA form it is enough to walk backward from each use until the
 * definition is reached. Brandner and others, "Computing Liveness Sets for SSA-Form Programs", 2011.
 */
public final class LiveSegments {
    /** In this block, a value is live on entry to the instructions with the indices {@code first} to {@code last}. */
    public record Segment(Block block, int first, int last) {
        /** Whether a successor of the block needs the value. Then {@code last} is one past the terminator. */
        public boolean isLiveOut() {
            return last == block.instructions().size();
        }
    }

    private final ControlFlow flow;
    private final Uses uses;

    /** For each instruction its index in its block, and for each parameter -1. */
    private final int[] indices;

    public LiveSegments(ControlFlow flow, Uses uses) {
        this.flow = flow;
        this.uses = uses;
        indices = new int[flow.function().localCount()];
        for (Block block : flow.order()) {
            for (Local parameter : block.parameters()) {
                indices[parameter.id()] = -1;
            }
            for (int i = 0; i < block.instructions().size(); i++) {
                indices[block.instructions().get(i).id()] = i;
            }
        }
    }

    /** One segment for each block in which the value is live. The time is in proportion to their number. */
    public List<Segment> of(Local local) {
        Block definingBlock = uses.blockOf(local);
        Map<Block, Integer> lasts = new LinkedHashMap<>();
        for (Instruction user : uses.of(local)) {
            Block block = uses.blockOf(user);
            lasts.put(block, Math.max(indices[user.id()], lasts.getOrDefault(block, 0)));
        }
        Deque<Block> pending = new ArrayDeque<>(lasts.keySet());
        while (!pending.isEmpty()) {
            Block block = pending.pop();
            if (block.equals(definingBlock)) {
                continue;
            }
            for (ControlFlow.Incoming incoming : flow.incoming(block)) {
                Block source = incoming.source();
                if (lasts.put(source, source.instructions().size()) == null) {
                    pending.push(source);
                }
            }
        }
        List<Segment> segments = new ArrayList<>();
        for (Map.Entry<Block, Integer> last : lasts.entrySet()) {
            int first = last.getKey().equals(definingBlock) ? indices[local.id()] + 1 : 0;
            segments.add(new Segment(last.getKey(), first, last.getValue()));
        }
        return segments;
    }
}
