package etude.opt.scalar;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies the control-flow graph and removes unreachable code, after the algorithm Clean in Cooper and Torczon, "Engineering a Compiler".
 *
 * <ol>
 *   <li>Jump threading: an edge to a block that only jumps on goes straight to where that block would send it. So does an edge that
 *       brings such a block the constant that it branches on, which is what an inlined predicate leaves.
 *   <li>Branch folding: a branch that can go only one way becomes a jump, and a check that cannot pass ends its block.
 *   <li>Block merging: a block that is reached only by a jump is merged into the block that jumps.
 * </ol>
 */
public final class ControlFlowCleanUp {
    /** Bounds the walk along empty blocks, which may form an endless loop. */
    private static final int MAX_THREADED_JUMPS = 8;

    /**
     * Each edge that goes past a join gets its own copy of the arguments that the join passes on. Without this bound, n
     * nested joins in front of a block with n parameters would become n edges with n arguments each.
     */
    private static final int MAX_ADDED_ARGUMENTS = 32;

    private ControlFlowCleanUp() {}

    public static void run(Function function) {
        threadJumps(function);
        function.blocks().forEach(ControlFlowCleanUp::foldTests);
        mergeBlocks(Tidy.up(function));
    }

    private static void threadJumps(Function function) {
        ControlFlow flow = new ControlFlow(function);
        Set<Block> emptyBlocks = findEmptyBlocks(flow);
        // Last block first, so that an edge finds the rest of its way already shortened.
        for (int i = flow.order().size() - 1; i >= 0; i--) {
            for (Edge edge : flow.order().get(i).edges()) {
                int taken = 0;
                while (taken < MAX_THREADED_JUMPS
                        && emptyBlocks.contains(edge.target())
                        && !multipliesArguments(edge.target(), flow)
                        && bypass(edge)) {
                    taken++;
                }
            }
        }
    }

    /** The blocks that an edge may go past: they compute nothing, and no other block needs their parameters. */
    private static Set<Block> findEmptyBlocks(ControlFlow flow) {
        Set<Block> emptyBlocks = new HashSet<>();
        Map<Value, Block> owners = new HashMap<>();
        for (Block block : flow.order()) {
            if (block.instructions().size() == 1 && !isLoopHeader(block, flow)) {
                emptyBlocks.add(block);
                block.parameters().forEach(parameter -> owners.put(parameter, block));
            }
            if (!owners.isEmpty()) {
                removeOwnersOfInputs(block, owners, emptyBlocks);
            }
        }
        return emptyBlocks;
    }

    private static void removeOwnersOfInputs(Block block, Map<Value, Block> owners, Set<Block> emptyBlocks) {
        for (Instruction instruction : block.instructions()) {
            instruction.forEachInput((user, input) -> {
                Block owner = input instanceof Parameter ? owners.get(input) : null;
                if (owner != null && !owner.equals(block)) {
                    emptyBlocks.remove(owner);
                }
            });
        }
    }

    // Threading a jump past a loop's header would give the loop a second entry.
    private static boolean isLoopHeader(Block block, ControlFlow flow) {
        List<ControlFlow.Incoming> incoming = flow.incoming(block);
        return !incoming.isEmpty()
                && flow.position(incoming.get(incoming.size() - 1).source()) >= flow.position(block);
    }

    private static boolean multipliesArguments(Block empty, ControlFlow flow) {
        int passedOn = 0;
        for (Edge onward : empty.edges()) {
            passedOn = Math.max(passedOn, onward.target().parameters().size());
        }
        return flow.incoming(empty).size() > 1 && passedOn - empty.parameters().size() > MAX_ADDED_ARGUMENTS;
    }

    private static boolean bypass(Edge edge) {
        Block empty = edge.target();
        Copier substitution = new Copier(empty.function());
        substitution.map(empty.parameters(), edge.arguments());
        Instruction terminator = empty.terminator();
        Edge onward = terminator.is(Opcode.JUMP) ? terminator.edge(0) : null;
        if (terminator.is(Opcode.BRANCH)) {
            onward = decidedEdge(terminator, substitution.copyOf(terminator.operand(0)));
        }
        if (onward != null) {
            edge.redirect(onward.target(), substitution.copyOf(onward).arguments());
        }
        return onward != null;
    }

    /** The edge that a branch is sure to take, or null. */
    private static @Nullable Edge decidedEdge(Instruction branch, Value condition) {
        if (condition instanceof Constant.Int constant) {
            return branch.edge(constant.value() != 0 ? 0 : 1);
        }
        Edge first = branch.edge(0);
        Edge second = branch.edge(1);
        return first.target().equals(second.target()) && first.arguments().equals(second.arguments()) ? first : null;
    }

    private static void foldTests(Block block) {
        List<Instruction> instructions = block.instructions();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction check = instructions.get(i);
            if (check.is(Opcode.CHECK) && check.operand(0).equals(Constant.bool(false))) {
                instructions.subList(i, instructions.size()).clear();
                new Emitter(block, check.span()).failAs(check);
                return;
            }
        }
        Instruction last = block.terminator();
        Edge decided = last.is(Opcode.BRANCH) ? decidedEdge(last, last.operand(0)) : null;
        if (decided != null) {
            new Emitter(block, block.removeTerminator().span()).jump(decided);
        }
    }

    // The function is tidy, so a block with one way in has no parameters.
    private static void mergeBlocks(ControlFlow flow) {
        for (Block block : flow.order()) {
            while (!block.instructions().isEmpty()
                    && block.terminator().is(Opcode.JUMP)
                    && flow.incoming(block.edges().get(0).target()).size() == 1) {
                Block next = block.removeTerminator().edge(0).target();
                block.instructions().addAll(next.takeInstructions());
            }
        }
        flow.function().blocks().removeIf(block -> block.instructions().isEmpty());
    }
}
