package etude.opt;

import etude.ir.Block;
import etude.ir.Copier;
import etude.ir.Edge;
import etude.ir.Emitter;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.Tidy;
import java.util.List;

/**
 * Inlines a small recursive function into itself. Rugina and Rinard, "Recursion Unrolling for Divide and Conquer
 * Programs", 2000.
 *
 * <p>In a tree of calls most are leaves, which only test for the base case. After unrolling, many of those tests are
 * made by the caller, with no call and no frame.
 */
final class RecursionUnrolling {
    /** The most instructions that a function may grow to. */
    private static final int MAX_SIZE = 300;

    private static final int MAX_LEVELS = 4;

    private RecursionUnrolling() {}

    static void run(Program program) {
        for (Function function : program.functions()) {
            if (canGrow(function, function.size())) {
                unroll(function, copyOf(function, new Program(program.source())));
            }
        }
    }

    private static void unroll(Function function, Function original) {
        for (int level = 0; level < MAX_LEVELS && canGrow(function, original.size()); level++) {
            for (Block block : List.copyOf(function.blocks())) {
                CallSplicer.splice(block, (call, place) -> function.equals(call.callee()) ? original : null);
            }
            Tidy.up(function);
        }
    }

    /** Whether the function calls itself, and has room for a body of the given size in place of each such call. */
    private static boolean canGrow(Function function, int bodySize) {
        if (function.size() + bodySize > MAX_SIZE) {
            return false;
        }
        List<Instruction> calls = function.instructions();
        calls.removeIf(instruction -> !function.equals(instruction.callee()));
        return !calls.isEmpty() && function.size() + calls.size() * bodySize <= MAX_SIZE;
    }

    /** The body as it is now, since a function cannot be copied into itself while it changes. */
    private static Function copyOf(Function function, Program scratch) {
        Function copy = scratch.newFunction(function.name(), function.type(), function.span());
        Block start = new Copier(copy).copy(function.blocks()).get(0);
        new Emitter(copy.entry(), copy.span()).jump(new Edge(start, copy.parameters()));
        CleanUp.run(copy);
        return copy;
    }
}
