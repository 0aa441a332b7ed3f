package etude.opt.call;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.CallGraph;
import etude.ir.build.Emitter;
import etude.ir.build.GrowthBudget;
import etude.ir.build.Rewriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Function specialization, or procedure cloning, gives a call with constant arguments a copy of its callee in which they are constants. Cooper, Hall and Kennedy, "A
 * Methodology for Procedure Cloning", 1993.
 *
 * <p>A copy is made only where a constant saves much: a known divisor turns a division into a multiplication, and a
 * known callee can be inlined. Which parameters end up as either is found from the callees upward. Then the calls are
 * redirected, also those in each new copy, which may have constant arguments too.
 */
public final class Specialization {
    /** The largest function that is copied, in instructions. */
    private static final int MAX_SIZE = 300;

    /** The most copies of one function. */
    private static final int MAX_COPIES = 4;

    private final Program program;
    private final GrowthBudget budget;

    /** For each function, the positions of the parameters that are worth knowing. */
    private final Map<Function, Set<Integer>> worthKnowing = new HashMap<>();

    /** For each function, its copies under the constants that they stand for, by position. */
    private final Map<Function, Map<Map<Integer, Constant>, Function>> copies = new HashMap<>();

    private final Deque<Function> unvisited = new ArrayDeque<>();

    private Specialization(Program program) {
        this.program = program;
        budget = new GrowthBudget(program);
    }

    public static void run(Program program) {
        Specialization pass = new Specialization(program);
        List<Function> functions = new CallGraph(program).bottomUp();
        functions.forEach(pass::findParametersWorthKnowing);
        pass.unvisited.addAll(functions);
        while (!pass.unvisited.isEmpty()) {
            pass.unvisited.remove().blocks().forEach(pass::redirectCalls);
        }
        if (!pass.copies.isEmpty()) {
            // A callee that was a parameter is now called directly, and most copies have only one call.
            Inliner.run(program);
        }
    }

    private void findParametersWorthKnowing(Function function) {
        if (function.size() > MAX_SIZE) {
            return;
        }
        Set<Value> wanted = new HashSet<>();
        function.instructions().forEach(instruction -> addValuesWorthKnowing(instruction, wanted));
        List<Instruction> recursiveCalls = FunctionBodies.recursiveCalls(function);
        for (int i = 0; i < function.parameters().size(); i++) {
            Parameter parameter = function.parameters().get(i);
            if (wanted.contains(parameter) && isPassedOnByAll(recursiveCalls, i, parameter)) {
                worthKnowing.computeIfAbsent(function, key -> new HashSet<>()).add(i);
            }
        }
    }

    private void addValuesWorthKnowing(Instruction instruction, Set<Value> wanted) {
        if ((instruction.is(Opcode.DIV) || instruction.is(Opcode.REM))
                && instruction.type().isInteger()) {
            wanted.add(instruction.operand(1));
        } else if (instruction.is(Opcode.CALL)) {
            wanted.add(instruction.operand(0));
            positionsWorthKnowing(instruction)
                    .forEach(position -> wanted.add(instruction.arguments().get(position)));
        }
    }

    private Set<Integer> positionsWorthKnowing(Instruction call) {
        return worthKnowing.getOrDefault(call.callee(), Set.of());
    }

    /** If a recursive call changed the argument, the copy would serve only the outermost call. */
    private static boolean isPassedOnByAll(List<Instruction> recursiveCalls, int position, Parameter parameter) {
        return recursiveCalls.stream()
                .allMatch(call -> call.arguments().get(position).equals(parameter));
    }

    private void redirectCalls(Block block) {
        // The copies are made first, while the block is whole: its own function may be among those copied.
        Map<Instruction, Function> targets = new HashMap<>();
        for (Instruction instruction : block.instructions()) {
            Function copy = instruction.is(Opcode.CALL) ? copyFor(instruction) : null;
            if (copy != null) {
                targets.put(instruction, copy);
            }
        }
        Rewriter.rewrite(block, (instruction, emitter) -> {
            Function copy = targets.get(instruction);
            return copy == null ? null : redirect(instruction, copy, emitter);
        });
    }

    private Instruction redirect(Instruction call, Function copy, Emitter emitter) {
        Instruction redirected = emitter.call(copy, without(knownArguments(call).keySet(), call.arguments()));
        redirected.setName(call.name());
        return redirected;
    }

    private Map<Integer, Constant> knownArguments(Instruction call) {
        Map<Integer, Constant> known = new HashMap<>();
        for (int position : positionsWorthKnowing(call)) {
            if (call.arguments().get(position) instanceof Constant constant) {
                known.put(position, constant);
            }
        }
        return known;
    }

    private static <T> List<T> without(Set<Integer> positions, List<T> all) {
        List<T> rest = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (!positions.contains(i)) {
                rest.add(all.get(i));
            }
        }
        return rest;
    }

    private @Nullable Function copyFor(Instruction call) {
        Map<Integer, Constant> known = knownArguments(call);
        if (known.isEmpty()) {
            return null;
        }
        Function callee = requireNonNull(call.callee());
        Map<Map<Integer, Constant>, Function> made = copies.computeIfAbsent(callee, key -> new HashMap<>());
        if (!made.containsKey(known) && made.size() < MAX_COPIES && budget.isLeft()) {
            budget.spend(callee.size());
            made.put(known, specialize(callee, known));
        }
        return made.get(known);
    }

    private Function specialize(Function callee, Map<Integer, Constant> known) {
        FunctionType type = new FunctionType(
                without(known.keySet(), callee.type().parameters()),
                callee.type().result());
        Function copy = program.newFunction(callee.name() + ".special", type, callee.span());
        Iterator<Parameter> parameters = copy.parameters().iterator();
        List<Value> arguments = new ArrayList<>();
        for (int i = 0; i < callee.parameters().size(); i++) {
            arguments.add(known.containsKey(i) ? known.get(i) : parameters.next());
        }
        FunctionBodies.replace(copy, callee, arguments);
        unvisited.add(copy);
        return copy;
    }
}
