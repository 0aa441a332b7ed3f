package etude.opt;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Emitter;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.CallGraph;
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
 * Gives a call with constant arguments a copy of its callee in which they are constants. Cooper, Hall and Kennedy, "A
 * Methodology for Procedure Cloning", 1993.
 *
 * <p>A copy is made only where a constant saves much: a known divisor turns a division into a multiplication, and a
 * known callee can be inlined. Which parameters end up as either is found from the callees upward. The copies are then
 * made from the callers downward, since the calls in a copy may have constant arguments in their turn.
 */
final class Specialization {
    private static final int MAX_SIZE = 300;
    private static final int MAX_COPIES = 4;

    private final Program program;
    private final Allowance allowance;

    /** For each function, the positions of the parameters that are worth knowing. */
    private final Map<Function, Set<Integer>> worthKnowing = new HashMap<>();

    /** For each function, its copies under the constants that they stand for, by position. */
    private final Map<Function, Map<Map<Integer, Constant>, Function>> copies = new HashMap<>();

    private final Deque<Function> unvisited = new ArrayDeque<>();

    private Specialization(Program program) {
        this.program = program;
        allowance = new Allowance(program);
    }

    static void run(Program program) {
        Specialization pass = new Specialization(program);
        List<Function> functions = new CallGraph(program).bottomUp();
        functions.forEach(pass::findParametersWorthKnowing);
        pass.unvisited.addAll(functions);
        while (!pass.unvisited.isEmpty()) {
            pass.unvisited.remove().blocks().forEach(pass::redirectCalls);
        }
        if (!pass.copies.isEmpty()) {
            Inliner.run(program);
        }
    }

    private void findParametersWorthKnowing(Function function) {
        if (function.size() > MAX_SIZE) {
            return;
        }
        Set<Value> wanted = new HashSet<>();
        List<Instruction> instructions = function.instructions();
        instructions.forEach(instruction -> addValuesWorthKnowing(instruction, wanted));
        instructions.removeIf(instruction -> !function.equals(instruction.callee()));
        for (int i = 0; i < function.parameters().size(); i++) {
            Parameter parameter = function.parameters().get(i);
            if (wanted.contains(parameter) && isPassedOnByAll(instructions, i, parameter)) {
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
        Emitter emitter = new Emitter(block, block.function().span());
        // The block stays whole meanwhile, since its function may be copied for one of these calls.
        List<Instruction> instructions = List.copyOf(block.instructions());
        Map<Instruction, Function> targets = new HashMap<>();
        for (Instruction instruction : instructions) {
            Function copy = instruction.is(Opcode.CALL) ? copyFor(instruction) : null;
            if (copy != null) {
                targets.put(instruction, copy);
            }
        }
        for (Instruction instruction : block.takeInstructions()) {
            Function copy = targets.get(instruction);
            if (copy == null) {
                emitter.append(instruction);
            } else {
                Instruction call = emitter.at(instruction.span()).call(copy, remainingArguments(instruction));
                call.setName(instruction.name());
                instruction.replaceWith(call);
            }
        }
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

    private List<Value> remainingArguments(Instruction call) {
        return without(knownArguments(call).keySet(), call.arguments());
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
        if (!made.containsKey(known) && made.size() < MAX_COPIES && allowance.isLeft()) {
            allowance.spend(callee.size());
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
        Bodies.replace(copy, callee, arguments);
        unvisited.add(copy);
        return copy;
    }
}
