package etude.opt.call;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import etude.ir.build.GrowthBudget;
import etude.ir.build.Tidy;
import java.util.List;

/**
 * Inlines a small recursive function into itself. Rugina and Rinard, "Recursion Unrolling for Divide and Conquer
 * Programs", 2000.
 *
 * <p>In a tree of calls most are leaves, which only test for the base case. After unrolling, many of those tests are
 * made by the caller, with no call and no prologue.
 */
public final class RecursionUnrolling {
    /** The most instructions that a function may grow to. */
    private static final int MAX_SIZE = 300;

    private static final int MAX_LEVELS = 4;

    private RecursionUnrolling() {}

    public static void run(Program program) {
        GrowthBudget budget = new GrowthBudget(program);
        CallCycles cycles = new CallCycles(new CallGraph(program));
        for (Function function : program.functions()) {
            if (budget.isLeft() && canGrow(function, function.size()) && !cycles.mayRecurseThroughOthers(function)) {
                unroll(function, FunctionBodies.scratchCopy(function, program));
                budget.spend(function.size());
            }
        }
    }

    private static void unroll(Function function, Function original) {
        for (int level = 0; level < MAX_LEVELS && canGrow(function, original.size()); level++) {
            inlineOneLevel(function, function, original);
        }
    }

    /** Replaces each call of {@code callee} in {@code caller} by {@code body}. */
    static void inlineOneLevel(Function caller, Function callee, Function body) {
        for (Block block : List.copyOf(caller.blocks())) {
            CallSplicer.splice(block, (call, place) -> callee.equals(call.callee()) ? body : null);
        }
        Tidy.up(caller);
    }

    /** Whether the function calls itself, and has room for a body of the given size in place of each such call. */
    private static boolean canGrow(Function function, int bodySize) {
        if (function.size() + bodySize > MAX_SIZE) {
            return false;
        }
        int calls = FunctionBodies.recursiveCalls(function).size();
        return calls > 0 && function.size() + calls * bodySize <= MAX_SIZE;
    }
}
