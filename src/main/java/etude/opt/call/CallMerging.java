package etude.opt.call;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import etude.ir.analysis.Purity;
import etude.ir.build.GrowthBudget;
import etude.opt.scalar.AlgebraicSimplification;
import etude.opt.scalar.ControlFlowCleanUp;
import etude.opt.scalar.DeadCodeElimination;
import etude.opt.scalar.RangeFolding;
import etude.opt.scalar.ValueNumbering;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inlines a pure function into itself for as long as that brings out equal calls, and merges those.
 *
 * <pre>
 * f(n - 1) + f(n - 2)    =&gt;    f(n - 2) + f(n - 3) + f(n - 3) + f(n - 4)    =&gt;    f(n - 2) + 2 f(n - 3) + f(n - 4)
 * </pre>
 *
 * <p>Nothing is remembered from one call to the next, and the time stays exponential. But its base shrinks: here from
 * 1.62 to 1.47, which for {@code f(40)} is a fiftieth of the calls.
 */
public final class CallMerging {
    /** Sizes are in instructions: of a function to start from, and of the tree that it is unfolded into. */
    private static final int MAX_ORIGINAL_SIZE = 40;

    private static final int MAX_TREE_SIZE = 1200;

    private final Program program;
    private final Purity purity;
    private final GrowthBudget budget;
    private final Function function;
    private final Function original;

    private CallMerging(Program program, Purity purity, GrowthBudget budget, Function function) {
        this.program = program;
        this.purity = purity;
        this.budget = budget;
        this.function = function;
        original = FunctionBodies.scratchCopy(function, program);
    }

    public static void run(Program program) {
        List<Function> candidates = new ArrayList<>(program.functions());
        candidates.removeIf(function -> !isSmallTreeRecursion(function));
        if (candidates.isEmpty()) {
            return;
        }
        Purity purity = new Purity(program);
        GrowthBudget budget = new GrowthBudget(program);
        CallCycles cycles = new CallCycles(new CallGraph(program));
        for (Function function : candidates) {
            if (budget.isLeft() && purity.isPure(function) && !cycles.mayRecurseThroughOthers(function)) {
                new CallMerging(program, purity, budget, function).unfoldWhileCallsMerge();
            }
        }
    }

    private static boolean isSmallTreeRecursion(Function function) {
        return function.size() <= MAX_ORIGINAL_SIZE && hasNoLoop(function) && mostCalls(function, function) > 1;
    }

    /** The blocks are in reverse postorder, so only the edge that closes a cycle leads to one seen before. */
    private static boolean hasNoLoop(Function function) {
        Set<Block> seen = new HashSet<>();
        for (Block block : function.blocks()) {
            seen.add(block);
            if (block.edges().stream().anyMatch(edge -> seen.contains(edge.target()))) {
                return false;
            }
        }
        return true;
    }

    /** The most calls of {@code callee} on any one path through {@code body}. */
    private static int mostCalls(Function body, Function callee) {
        int[] calls = new int[body.blockCount()];
        for (int i = body.blocks().size() - 1; i >= 0; i--) {
            Block block = body.blocks().get(i);
            for (Edge edge : block.edges()) {
                calls[block.id()] =
                        Math.max(calls[block.id()], calls[edge.target().id()]);
            }
            for (Instruction instruction : block.instructions()) {
                calls[block.id()] += callee.equals(instruction.callee()) ? 1 : 0;
            }
        }
        return calls[body.entry().id()];
    }

    private void unfoldWhileCallsMerge() {
        for (Function better = unfolded(); better != null; better = unfolded()) {
            FunctionBodies.replace(function, better, function.parameters());
        }
    }

    /** The function with one more level inlined, or null if that is too large or merges nothing. */
    private @Nullable Function unfolded() {
        Function trial = FunctionBodies.scratchCopy(function, program);
        RecursionUnrolling.inlineOneLevel(trial, function, original);
        if (TailDuplication.sizeAfter(trial) > MAX_TREE_SIZE) {
            return null;
        }
        // Value numbering merges a call only with one that dominates it, and in a tree each earlier one does.
        TailDuplication.run(trial);
        budget.spend(trial.size());
        AlgebraicSimplification.run(trial);
        RangeFolding.run(trial);
        ControlFlowCleanUp.run(trial);
        int before = mostCalls(trial, function);
        ValueNumbering.run(trial, purity);
        DeadCodeElimination.run(trial);
        int after = mostCalls(trial, function);
        // If the paths have no more calls than they began with, nothing was gained, and the unfolding might not end.
        return after < before && after > mostCalls(function, function) ? trial : null;
    }
}
