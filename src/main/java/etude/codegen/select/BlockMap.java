package etude.codegen.select;

import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineLoop;
import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.analysis.BlockFrequencies;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Dominators;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Creates the machine blocks of a function, still empty: one for each block of the IR, and one on each critical edge.
 * An edge is critical if its source has several successors and its target has several predecessors. Splitting it makes
 * room for the moves that must run on that edge alone.
 */
final class BlockMap {
    private final Loops loops;
    private final BlockFrequencies frequencies;
    private final MachineFunction function;
    private final MachineBlock[] blocks;
    private final Map<Loop, MachineLoop> machineLoops = new HashMap<>();

    BlockMap(Loops loops, MachineFunction function) {
        this.loops = loops;
        this.function = function;
        frequencies = new BlockFrequencies(loops);
        ControlFlow flow = loops.flow();
        blocks = new MachineBlock[flow.function().blockCount()];
        for (Block block : flow.order()) {
            create(block);
        }
        for (Block block : flow.order()) {
            connect(block);
        }
        for (Block block : flow.order()) {
            of(block).setDominator(dominatorOf(block));
        }
    }

    MachineBlock of(Block block) {
        return blocks[block.id()];
    }

    /** Whether an edge gets a block of its own, which holds its moves. */
    boolean isSplit(Block source, Edge edge) {
        Block target = edge.target();
        return source.edges().size() > 1
                && (loops.flow().incoming(target).size() > 1
                        || !target.parameters().isEmpty());
    }

    /** The source of the only edge into the block, back edges aside, or else the block of its dominator in the IR. */
    private MachineBlock dominatorOf(Block block) {
        Dominators dominators = loops.dominators();
        List<ControlFlow.Incoming> incoming = loops.flow().incoming(block);
        List<MachineBlock> entries = new ArrayList<>(2);
        // A machine block has its predecessors in the order of the edges that they stand for.
        for (int i = 0; i < incoming.size(); i++) {
            if (!dominators.dominates(block, incoming.get(i).source())) {
                entries.add(of(block).predecessors().get(i));
            }
        }
        return entries.size() == 1 ? entries.get(0) : of(dominators.immediateDominator(block));
    }

    // The blocks of a block's edges come straight after it, which keeps the whole in reverse postorder.
    private void create(Block block) {
        Loop loop = loops.loopOf(block);
        if (loop != null && loops.isHeader(block)) {
            machineLoops.put(loop, new MachineLoop(function.blocks().size(), machineLoop(loop.parent())));
        }
        blocks[block.id()] = function.newBlock(block.label(), frequencies.of(block), machineLoop(loop));
        for (Edge edge : block.edges()) {
            if (isSplit(block, edge)) {
                double least = Math.min(frequencies.of(edge.target()), 2 * BlockFrequencies.COLD);
                double frequency = Math.max(least, frequencies.of(block, edge));
                function.newBlock("edge", frequency, machineLoop(loopAround(block, edge)));
            }
        }
    }

    private @Nullable Loop loopAround(Block source, Edge edge) {
        Loop loop = loops.loopOf(edge.target());
        return loop == null || loops.contains(loop, source) ? loop : loop.parent();
    }

    private @Nullable MachineLoop machineLoop(@Nullable Loop loop) {
        return loop == null ? null : machineLoops.get(loop);
    }

    private void connect(Block block) {
        int next = of(block).index() + 1;
        for (Edge edge : block.edges()) {
            MachineBlock last = of(block);
            if (isSplit(block, edge)) {
                last = function.blocks().get(next++);
                last.setDominator(of(block));
                of(block).addSuccessor(last);
            }
            last.addSuccessor(of(edge.target()));
        }
    }
}
