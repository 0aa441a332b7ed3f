package etude.opt.call;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.analysis.CallGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which functions may have many frames on the stack at once, so that the size of a frame limits a recursion's depth. */
final class CallCycles {
    private final CallGraph graph;
    private final Set<Function> throughOthers = new HashSet<>();

    CallCycles(CallGraph graph) {
        this.graph = graph;
        for (List<Function> component : graph.components()) {
            if (component.size() > 1) {
                throughOthers.addAll(component);
            }
        }
        addCyclesThroughFunctionValues(graph.bottomUp());
    }

    /** The call graph has no edge for an indirect call, which may lead to any function that is used as a value. */
    private void addCyclesThroughFunctionValues(List<Function> bottomUp) {
        Set<Function> afterIndirectCall = new HashSet<>();
        for (int i = bottomUp.size() - 1; i >= 0; i--) {
            Function function = bottomUp.get(i);
            if (graph.isUsedAsValue(function) || afterIndirectCall.contains(function)) {
                addWithCallees(function, afterIndirectCall);
            }
        }
        Set<Function> beforeIndirectCall = new HashSet<>();
        for (Function function : bottomUp) {
            if (afterIndirectCall.contains(function) && leadsToIndirectCall(function, beforeIndirectCall)) {
                beforeIndirectCall.add(function);
            }
        }
        throughOthers.addAll(beforeIndirectCall);
    }

    private static void addWithCallees(Function function, Set<Function> functions) {
        functions.add(function);
        for (Instruction instruction : function.instructions()) {
            Function callee = instruction.callee();
            if (callee != null) {
                functions.add(callee);
            }
        }
    }

    private static boolean leadsToIndirectCall(Function function, Set<Function> known) {
        for (Instruction instruction : function.instructions()) {
            if (instruction.is(Opcode.CALL) && (instruction.callee() == null || known.contains(instruction.callee()))) {
                return true;
            }
        }
        return false;
    }

    boolean mayRecurse(Function function) {
        return graph.isRecursive(function) || mayRecurseThroughOthers(function);
    }

    /**
     * If not, the function may be inlined into itself at no cost in depth: a frame grows to hold several levels, but
     * every frame then stands for that many. On a cycle through another function, it would still stand for one.
     */
    boolean mayRecurseThroughOthers(Function function) {
        return throughOthers.contains(function);
    }
}
