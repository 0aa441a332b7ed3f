package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The call graph: which functions call or mention which, among those that the program's entry can reach. */
public final class CallGraph {
    private final Map<Function, Integer> callCounts = new HashMap<>();
    private final Set<Function> usedAsValues = new HashSet<>();
    private final Set<Function> recursive = new HashSet<>();
    private final List<List<Function>> components;

    /** For each function, those of its instructions that call or mention a function. */
    private final Map<Function, Set<Instruction>> users;

    public CallGraph(Program program) {
        users = program.mapFunctions(CallGraph::usersOfFunctions);
        components = StronglyConnectedComponents.of(List.of(program.entry()), this::scan);
        for (List<Function> component : components) {
            if (component.size() > 1) {
                recursive.addAll(component);
            }
        }
    }

    /** Counts the calls in a function, and returns the functions that it mentions. */
    private Set<Function> scan(Function function) {
        Set<Function> mentioned = new LinkedHashSet<>();
        for (Instruction instruction : requireNonNull(users.get(function))) {
            Function callee = instruction.callee();
            if (callee != null) {
                callCounts.merge(callee, 1, Integer::sum);
                mentioned.add(callee);
            }
            for (Value input : callee == null ? instruction.inputs() : instruction.arguments()) {
                if (input instanceof Function value) {
                    usedAsValues.add(value);
                    mentioned.add(value);
                }
            }
        }
        if (mentioned.contains(function)) {
            recursive.add(function);
        }
        return mentioned;
    }

    private static Set<Instruction> usersOfFunctions(Function function) {
        Set<Instruction> users = new LinkedHashSet<>();
        function.forEachInput((user, input) -> {
            if (input instanceof Function) {
                users.add(user);
            }
        });
        return users;
    }

    /** The groups of mutually recursive functions, each after all the groups that it mentions. */
    public List<List<Function>> components() {
        return components;
    }

    /** The reachable functions, callees before their callers wherever recursion allows. */
    public List<Function> bottomUp() {
        List<Function> functions = new ArrayList<>();
        components.forEach(functions::addAll);
        return functions;
    }

    /** The number of instructions that call the function directly. */
    public int callCount(Function function) {
        return callCounts.getOrDefault(function, 0);
    }

    /** Whether the function is stored or passed, and so may be the target of an indirect call. */
    public boolean isUsedAsValue(Function function) {
        return usedAsValues.contains(function);
    }

    /** Whether a chain of mentions leads from the function back to it. */
    public boolean isRecursive(Function function) {
        return recursive.contains(function);
    }
}
