package etude.opt.memory;

import etude.ir.Block;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The second half of {@link StoreSinking}, for any number of paths. If all paths into a block end by storing to the same
 * element, one store at the top of that block replaces them. A loop that fills a table by cases then has a single store,
 * whose value the next iteration can keep in a register.
 */
final class JoinedStores {
    /** How deep two computations of an index are compared. */
    private static final int MAX_DEPTH = 3;

    private JoinedStores() {}

    static void run(Function function) {
        ControlFlow flow = new ControlFlow(function);
        for (Block join : flow.order()) {
            List<Block> paths = flow.incoming(join).stream()
                    .map(ControlFlow.Incoming::source)
                    .toList();
            if (paths.size() > 1
                    && paths.stream()
                            .allMatch(path -> flow.position(path) < flow.position(join) && endsInStore(path))) {
                sinkIfAlike(paths, join);
            }
        }
    }

    private static boolean endsInStore(Block path) {
        return path.terminator().is(Opcode.JUMP)
                && !path.body().isEmpty()
                && storeOf(path).is(Opcode.SET_ELEMENT);
    }

    private static Instruction storeOf(Block path) {
        return path.body().get(path.body().size() - 1);
    }

    private static void sinkIfAlike(List<Block> paths, Block join) {
        List<Instruction> stores = paths.stream().map(JoinedStores::storeOf).toList();
        List<Value> arrays = operands(stores, 0);
        List<Value> indices = operands(stores, 1);
        if (!areAlike(arrays, 0) || !areAlike(indices, MAX_DEPTH)) {
            return;
        }
        List<Instruction> rest = join.takeInstructions();
        Emitter emitter = new Emitter(join, stores.get(0).span());
        Value stored = join.addParameter(stores.get(0).storedValue().type(), "");
        emitter.emit(stores.get(0).operation(), List.of(arrays.get(0), recompute(indices, emitter), stored));
        join.instructions().addAll(rest);
        for (Block path : paths) {
            path.edges()
                    .get(0)
                    .addArgument(path.body().remove(path.body().size() - 1).storedValue());
        }
    }

    /** Whether the values are all one, or are computed in the same way from values that are. */
    private static boolean areAlike(List<Value> values, int depth) {
        if (isOneValue(values)) {
            return true;
        }
        return depth > 0
                && values.get(0) instanceof Instruction first
                && first.effect() == Effect.PURE
                && values.stream()
                        .allMatch(each -> each instanceof Instruction other
                                && other.operation().equals(first.operation()))
                && IntStream.range(0, first.operandCount()).allMatch(i -> areAlike(operands(values, i), depth - 1));
    }

    // A value that every path uses dominates them all, and so the join.
    private static Value recompute(List<Value> values, Emitter emitter) {
        if (isOneValue(values)) {
            return values.get(0);
        }
        Instruction first = (Instruction) values.get(0);
        List<Value> operands = new ArrayList<>();
        for (int i = 0; i < first.operandCount(); i++) {
            operands.add(recompute(operands(values, i), emitter));
        }
        return emitter.emit(first.operation(), operands);
    }

    private static boolean isOneValue(List<Value> values) {
        return values.stream().allMatch(values.get(0)::equals);
    }

    private static List<Value> operands(List<? extends Value> instructions, int index) {
        return instructions.stream()
                .map(each -> ((Instruction) each).operand(index))
                .toList();
    }
}
