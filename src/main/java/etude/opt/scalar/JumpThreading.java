package etude.opt.scalar;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.ConstantFolder;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.ir.build.SsaVariables;
import etude.ir.build.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Jump threading through flags. An edge may bring a block a constant that decides a branch a little further on. The
 * edge then gets its own copy of the path to that branch, which ends in a jump. Mueller and Whalley, "Avoiding
 * Conditional Branches by Code Replication", 1995.
 *
 * <pre>
 * while (i &lt; n &amp;&amp; !found)                    while (i &lt; n)
 *     if (a[i] == x) found = true     =&gt;         if (a[i] == x) goto yes
 *     else i++                                   else i++
 * if (found) yes else no                     no
 * </pre>
 *
 * <p>A path starts at a loop's header only for a back edge, and only if its copy is sure to leave the loop. Any other
 * copy of a header would give the loop a second entry. {@link ControlFlowCleanUp} threads the jumps that need no copy.
 */
public final class JumpThreading {
    /** The most instructions to copy for one edge. */
    private static final int BUDGET = 10;

    /** The first round may only bring a flag out of its loop, to the test that the second one decides. */
    private static final int ROUNDS = 2;

    /** Blocks of which each but the first has only the one before as its predecessor, and the way out of the last. */
    private record Path(List<Block> blocks, Edge exit) {}

    /** A value that now has several definitions, and the block of the original one. */
    private record Duplicated(Variable variable, Block block) {}

    private final Loops loops;
    private final SsaVariables variables = new SsaVariables();
    private final Map<Value, Duplicated> duplicated = new HashMap<>();

    private JumpThreading(Function function) {
        loops = Loops.of(function);
    }

    public static void run(Function function) {
        for (int round = 0; round < ROUNDS && new JumpThreading(function).threadIn(function); round++) {
            ControlFlowCleanUp.run(function);
        }
    }

    private boolean threadIn(Function function) {
        List<Edge> threaded = new ArrayList<>();
        List<Block> copies = new ArrayList<>();
        for (Block block : loops.flow().order()) {
            for (ControlFlow.Incoming incoming : loops.flow().incoming(block)) {
                Path path = pathFrom(incoming);
                if (path != null) {
                    threaded.add(incoming.edge());
                    copies.add(copy(path));
                }
            }
        }
        if (threaded.isEmpty()) {
            return false;
        }
        // Only now, so that every path was found in the graph that the analyses describe.
        for (int i = 0; i < threaded.size(); i++) {
            threaded.get(i).redirect(copies.get(i), threaded.get(i).arguments());
        }
        function.blocks().forEach(this::repairUses);
        variables.complete(function);
        return true;
    }

    private @Nullable Path pathFrom(ControlFlow.Incoming incoming) {
        Block start = incoming.edge().target();
        Map<Value, Value> known = new HashMap<>();
        for (int i = 0; i < start.parameters().size(); i++) {
            if (incoming.edge().argument(i) instanceof Constant.Int constant) {
                known.put(start.parameters().get(i), constant);
            }
        }
        if (known.isEmpty()) {
            return null;
        }
        Path path = search(start, known, BUDGET);
        if (path == null || !loops.isHeader(start)) {
            return path;
        }
        Loop loop = requireNonNull(loops.loopOf(start));
        return loops.contains(loop, incoming.source()) && leaves(path, loop) ? path : null;
    }

    /**
     * A path from the block to a branch that the known values decide. It has only pure instructions, so that
     * if-conversion can still join it with the original.
     */
    private @Nullable Path search(Block block, Map<Value, Value> known, int budget) {
        Instruction branch = block.terminator();
        int left = budget - block.instructions().size();
        if (left < 0 || !branch.is(Opcode.BRANCH)) {
            return null;
        }
        for (Instruction instruction : block.body()) {
            if (instruction.effect() != Effect.PURE) {
                return null;
            }
            fold(instruction, known);
        }
        if (known.get(branch.operand(0)) instanceof Constant.Int condition) {
            return new Path(new ArrayList<>(List.of(block)), branch.edge(condition.value() != 0 ? 0 : 1));
        }
        for (Edge edge : branch.edges()) {
            Path path = loops.flow().incoming(edge.target()).size() == 1 ? search(edge.target(), known, left) : null;
            if (path != null) {
                path.blocks().add(0, block);
                return path;
            }
        }
        return null;
    }

    private static void fold(Instruction instruction, Map<Value, Value> known) {
        List<Value> operands = new ArrayList<>();
        for (Value operand : instruction.operands()) {
            operands.add(known.getOrDefault(operand, operand));
        }
        Constant result = ConstantFolder.fold(instruction.opcode(), instruction.type(), operands);
        if (result != null) {
            known.put(instruction, result);
        }
    }

    /** Whether every way out of a copy of the path would lead out of the loop. */
    private boolean leaves(Path path, Loop loop) {
        List<Block> blocks = path.blocks();
        for (int i = 0; i + 1 < blocks.size(); i++) {
            for (Edge edge : blocks.get(i).edges()) {
                if (!edge.target().equals(blocks.get(i + 1)) && loops.contains(loop, edge.target())) {
                    return false;
                }
            }
        }
        return !loops.contains(loop, path.exit().target());
    }

    /** Returns the first block of the copy. */
    private Block copy(Path path) {
        Copier copier = new Copier(loops.flow().function());
        List<Block> copies = copier.copy(path.blocks());
        Block last = copies.get(copies.size() - 1);
        new Emitter(last, last.removeTerminator().span()).jump(copier.copyOf(path.exit()));
        for (Block block : path.blocks()) {
            List<Local> defined = new ArrayList<>(block.parameters());
            defined.addAll(block.body());
            for (Local local : defined) {
                variables.write(copier.copyOf(block), variableOf(local, block), copier.copyOf(local));
            }
        }
        return copies.get(0);
    }

    private Variable variableOf(Local local, Block block) {
        Duplicated value = duplicated.get(local);
        if (value == null) {
            value = new Duplicated(new Variable(local.name(), local.type()), block);
            variables.write(block, value.variable(), local);
            duplicated.put(local, value);
        }
        return value.variable();
    }

    /** Outside its own block, a value may now come from any of its definitions, so it needs SSA form anew. */
    private void repairUses(Block block) {
        for (Instruction instruction : block.instructions()) {
            instruction.mapInputs(input -> {
                Duplicated value = input instanceof Local ? duplicated.get(input) : null;
                return value == null || value.block().equals(block) ? input : variables.read(block, value.variable());
            });
        }
    }
}
