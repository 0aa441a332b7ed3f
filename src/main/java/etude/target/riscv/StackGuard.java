package etude.target.riscv;

import etude.ir.Function;
import etude.ir.analysis.CallGraph;
import etude.target.riscv.simulator.Rars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which functions test for stack overflow in their prologue.
 *
 * <p>The limit lies a little above the true end of the stack. Outside recursion it is known how deep a chain of calls
 * can go, and a chain that fits into that reserve needs no test.
 */
final class StackGuard {
    private static final int RESERVE = 16 << 10;

    static final int LIMIT = Rars.STACK_BOTTOM + RESERVE;

    private final CallGraph calls;

    /** The bytes of stack that a call of each function can touch before the next test. */
    private final Map<Function, Integer> untested = new HashMap<>();

    StackGuard(CallGraph calls) {
        this.calls = calls;
    }

    /**
     * Whether the function has to test. Its callees must have been asked about, unless they are mutually recursive with
     * it.
     */
    boolean needsTest(Function function, List<Function> callees, Frame frame) {
        int deepest = 0;
        for (Function callee : callees) {
            deepest = Math.max(deepest, untested.getOrDefault(callee, 0));
        }
        int depth = frame.size() + deepest;
        boolean tests = calls.isRecursive(function) || depth > RESERVE;
        untested.put(function, tests ? 0 : depth);
        return tests;
    }
}
