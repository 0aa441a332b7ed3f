package etude.target.llvm;

import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;

/**
 * How much clang is asked to optimize. LLVM takes far more than linear time in the size of a function and in the depth
 * of its loops, and even its linear passes take minutes over a huge program.
 */
final class OptimizationLevel {
    /** Sizes are in IR instructions. */
    private static final int MAX_FUNCTION_SIZE = 10_000;

    private static final int MAX_PROGRAM_SIZE = 100_000;
    private static final int MAX_LOOP_DEPTH = 50;

    /**
     * A function that is not optimized still goes through LLVM's slow register allocator, unless the whole module is at
     * -O0.
     */
    private static final int MAX_UNOPTIMIZED_SIZE = 15_000;

    private OptimizationLevel() {}

    static boolean optimizes(Function function) {
        if (function.size() > MAX_FUNCTION_SIZE) {
            return false;
        }
        if (function.blocks().size() <= MAX_LOOP_DEPTH) {
            return true;
        }
        return Loops.of(function).innermostFirst().stream()
                .mapToInt(Loop::depth)
                .allMatch(depth -> depth <= MAX_LOOP_DEPTH);
    }

    static boolean optimizes(Program program) {
        int unoptimized = 0;
        for (Function function : program.functions()) {
            unoptimized += optimizes(function) ? 0 : function.size();
        }
        return program.size() <= MAX_PROGRAM_SIZE && unoptimized <= MAX_UNOPTIMIZED_SIZE;
    }
}
