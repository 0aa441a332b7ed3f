package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Function;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The natural loops of a function and how they nest.
 *
 * <p>Headers are taken innermost first. From each back edge a search runs backward to the header, and steps over an
 * inner loop in one move (Tarjan, "Testing Flow Graph Reducibility", 1974). A cycle with several entries has no header
 * and is not a loop here.
 */
public final class Loops {
    private final Dominators dominators;
    private final ControlFlow flow;
    private final @Nullable Loop[] innermost;
    private final ArrayList<Loop> loops = new ArrayList<>();

    /** Union-find links from a loop toward the outermost loop found so far around it. */
    private final Map<Loop, Loop> merged = new HashMap<>();

    public Loops(Dominators dominators) {
        this.dominators = dominators;
        flow = dominators.flow();
        innermost = new Loop[flow.function().blockCount()];
        for (int i = flow.order().size() - 1; i > 0; i--) {
            findLoopAt(flow.order().get(i));
        }
        numberLoops();
        for (Block block : flow.order()) {
            Loop loop = loopOf(block);
            if (loop != null) {
                loop.ownBlocks.add(block);
            }
        }
    }

    public static Loops of(Function function) {
        return new Loops(Dominators.of(function));
    }

    private void findLoopAt(Block header) {
        Deque<Block> worklist = new ArrayDeque<>();
        for (ControlFlow.Incoming incoming : flow.incoming(header)) {
            if (dominators.dominates(header, incoming.source())) {
                worklist.push(incoming.source());
            }
        }
        if (worklist.isEmpty()) {
            return;
        }
        Loop loop = new Loop(header);
        loops.add(loop);
        innermost[header.id()] = loop;
        while (!worklist.isEmpty()) {
            Block added = add(worklist.pop(), loop);
            if (added != null) {
                flow.incoming(added).forEach(incoming -> worklist.push(incoming.source()));
            }
        }
    }

    /** Puts a block into the loop, and returns the block that the search goes on from, or null if it was there. */
    private @Nullable Block add(Block block, Loop loop) {
        Loop known = innermost[block.id()];
        if (known == null) {
            innermost[block.id()] = loop;
            return block;
        }
        Loop inner = outermostAround(known);
        if (inner.equals(loop)) {
            return null;
        }
        inner.parent = loop;
        loop.subtreeSize += inner.subtreeSize;
        merged.put(inner, loop);
        return inner.header();
    }

    private Loop outermostAround(Loop loop) {
        Loop root = loop;
        for (Loop next = merged.get(root); next != null; next = merged.get(root)) {
            root = next;
        }
        Loop step = loop;
        while (!step.equals(root)) {
            step = requireNonNull(merged.put(step, root));
        }
        return root;
    }

    private void numberLoops() {
        int nextOutermost = 0;
        for (int i = loops.size() - 1; i >= 0; i--) {
            Loop loop = loops.get(i);
            Loop parent = loop.parent;
            if (parent == null) {
                loop.depth = 1;
                loop.number = nextOutermost;
                nextOutermost += loop.subtreeSize;
            } else {
                loop.depth = parent.depth + 1;
                loop.number = numberForNextChild(parent);
                parent.children.add(loop);
            }
        }
    }

    private static int numberForNextChild(Loop parent) {
        if (parent.children.isEmpty()) {
            return parent.number + 1;
        }
        Loop last = parent.children.get(parent.children.size() - 1);
        return last.number + last.subtreeSize;
    }

    public Dominators dominators() {
        return dominators;
    }

    public ControlFlow flow() {
        return flow;
    }

    /** All the loops, each before the one around it. */
    public List<Loop> innermostFirst() {
        return loops;
    }

    /** The innermost loop around a block, or null. A block made after this analysis is in none. */
    public @Nullable Loop loopOf(Block block) {
        return block.id() < innermost.length ? innermost[block.id()] : null;
    }

    public boolean contains(Loop loop, Block block) {
        return loop.encloses(loopOf(block));
    }

    public boolean isHeader(Block block) {
        Loop loop = loopOf(block);
        return loop != null && loop.header().equals(block);
    }

    /** The number of loops around a block. */
    public int depth(Block block) {
        Loop loop = loopOf(block);
        return loop == null ? 0 : loop.depth();
    }
}
