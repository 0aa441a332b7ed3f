package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.ir.build.Rewriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns function values into numbers, and each indirect call into a call of a {@link Dispatcher} that switches on the
 * number. This is defunctionalization: Reynolds, "Definitional Interpreters for Higher-Order Programming Languages",
 * 1972. It needs no class for each function and no method handles, and HotSpot can inline through it.
 *
 * <p>The functions of one type are numbered from 1, and null is 0. A local keeps its function type.
 */
final class FunctionValues {
    private final Program program;
    private final Map<Function, Integer> numbers = new HashMap<>();
    private final Map<Type, List<Dispatcher.Case>> candidates = new HashMap<>();
    private final Map<Type, Function> dispatchers = new LinkedHashMap<>();

    private FunctionValues(Program program) {
        this.program = program;
    }

    /** Rewrites the program, and returns the dispatchers that its indirect calls now go to. */
    static Collection<Function> run(Program program) {
        FunctionValues step = new FunctionValues(program);
        List<Block> blocks = new ArrayList<>();
        for (Function function : program.functions()) {
            blocks.addAll(function.blocks());
        }
        // A dispatcher has to know all its candidates, so they are all numbered first.
        for (Block block : blocks) {
            for (Instruction instruction : block.instructions()) {
                step.numberInputs(instruction);
            }
        }
        for (Block block : blocks) {
            Rewriter.rewrite(block, step::redirect);
        }
        return step.dispatchers.values();
    }

    private void numberInputs(Instruction instruction) {
        for (int i = instruction.callee() == null ? 0 : 1; i < instruction.operandCount(); i++) {
            instruction.setOperand(i, numbered(instruction.operand(i)));
        }
        for (Edge edge : instruction.edges()) {
            edge.mapArguments(this::numbered);
        }
    }

    private Value numbered(Value value) {
        if (!(value instanceof Function function)) {
            return value;
        }
        Integer number = numbers.get(function);
        if (number == null) {
            List<Dispatcher.Case> cases = candidates.computeIfAbsent(function.type(), type -> new ArrayList<>());
            number = cases.size() + 1;
            cases.add(new Dispatcher.Case(number, function));
            numbers.put(function, number);
        }
        return Constant.i32(number);
    }

    /** The callee, by now a number, becomes the dispatcher's first argument. */
    private @Nullable Value redirect(Instruction instruction, Emitter emitter) {
        boolean isIndirect = instruction.is(Opcode.CALL) && instruction.callee() == null;
        return isIndirect ? emitter.call(dispatcherFor(instruction), instruction.operands()) : null;
    }

    private Function dispatcherFor(Instruction call) {
        FunctionType type = (FunctionType) call.operand(0).type();
        return dispatchers.computeIfAbsent(
                type,
                key -> new Dispatcher(program, "call.indirect", type, call.span())
                        .build(candidates.getOrDefault(type, List.of())));
    }
}
