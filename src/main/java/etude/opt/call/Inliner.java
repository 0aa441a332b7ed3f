package etude.opt.call;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import etude.ir.analysis.Loops;
import etude.ir.build.Tidy;
import etude.opt.scalar.ControlFlowCleanUp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inlining, or inline expansion. It chooses the calls to inline in two sweeps of the call graph.
 *
 * <p>The first goes from callees to callers and inlines small functions, which by then hold their own small callees.
 * The second goes the other way and inlines functions that have one call left, whatever their size, as that adds no
 * code. Going down, it copies each body once even in a long chain of such functions.
 */
public final class Inliner {
    /** Sizes are in instructions. A callee this small costs no more than the call. */
    private static final int TINY = 8;

    private static final int SMALL = 30;
    private static final int SMALL_IN_A_LOOP = 80;

    /** Beyond this a function grows only by tiny callees: big functions are slow to compile and short of registers. */
    private static final int MAX_CALLER = 600;

    private final CallGraph graph;
    private final GrowthBudget budget;
    private final Map<Function, Integer> sizes = new HashMap<>();

    private Inliner(Program program) {
        graph = new CallGraph(program);
        budget = new GrowthBudget(program);
        program.functions().forEach(function -> sizes.put(function, function.size()));
    }

    public static void run(Program program) {
        new Inliner(program).inlineSmallFunctions();
        runWithoutGrowth(program);
    }

    /** The second sweep alone. */
    public static void runWithoutGrowth(Program program) {
        new Inliner(program).inlineOnlyCalls();
        DeadFunctions.run(program);
    }

    private void inlineSmallFunctions() {
        for (Function caller : graph.bottomUp()) {
            Loops loops = Loops.of(caller);
            CallSplicer.Policy policy = (call, block) -> choose(call, caller, loops.depth(block) > 0);
            boolean changed = false;
            for (Block block : List.copyOf(caller.blocks())) {
                changed |= !CallSplicer.splice(block, policy).isEmpty();
            }
            if (changed) {
                // So that the caller's own callers see its true size.
                ControlFlowCleanUp.run(caller);
                sizes.put(caller, caller.size());
            }
        }
    }

    private @Nullable Function choose(Instruction call, Function caller, boolean inLoop) {
        Function callee = call.callee();
        if (callee == null || graph.isRecursive(callee)) {
            return null;
        }
        if (size(callee) > TINY) {
            boolean isSmall = size(callee) <= (inLoop ? SMALL_IN_A_LOOP : SMALL);
            if (!isSmall || !fits(callee, caller) || !budget.isLeft()) {
                return null;
            }
            budget.spend(size(callee));
        }
        return grow(caller, callee);
    }

    private void inlineOnlyCalls() {
        List<Function> topDown = new ArrayList<>(graph.bottomUp());
        Collections.reverse(topDown);
        Set<Function> absorbed = new HashSet<>();
        for (Function caller : topDown) {
            if (absorbed.contains(caller)) {
                continue;
            }
            Deque<Block> blocks = new ArrayDeque<>(caller.blocks());
            while (!blocks.isEmpty()) {
                blocks.addAll(CallSplicer.splice(blocks.remove(), (call, block) -> absorb(call, caller, absorbed)));
            }
            Tidy.up(caller);
        }
    }

    private @Nullable Function absorb(Instruction call, Function caller, Set<Function> absorbed) {
        Function callee = call.callee();
        if (callee == null || callee.equals(caller) || graph.callCount(callee) > 1 || graph.isUsedAsValue(callee)) {
            return null;
        }
        return fits(callee, caller) && absorbed.add(callee) ? grow(caller, callee) : null;
    }

    private boolean fits(Function callee, Function caller) {
        return size(caller) + size(callee) <= MAX_CALLER;
    }

    private Function grow(Function caller, Function callee) {
        sizes.put(caller, size(caller) + size(callee));
        return callee;
    }

    private int size(Function function) {
        return requireNonNull(sizes.get(function));
    }
}
