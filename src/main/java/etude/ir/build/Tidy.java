package etude.ir.build;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Parameter;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Brings a function into the shape that every pass expects and leaves: only reachable blocks, in reverse postorder, and
 * no trivial parameters. A parameter is trivial if every edge gives it either one and the same value or itself.
 */
public final class Tidy {
    private record Slot(Block block, int index) {
        Parameter parameter() {
            return block.parameters().get(index);
        }
    }

    private final ControlFlow flow;
    private final Queue<Slot> worklist = new ArrayDeque<>();

    /** For a parameter, those that are not trivial now but may become so if it is replaced. */
    private final Map<Value, List<Slot>> waiting = new HashMap<>();

    private Tidy(ControlFlow flow) {
        this.flow = flow;
    }

    /** Tidies the function and returns its control flow, which is still true. */
    public static ControlFlow up(Function function) {
        ControlFlow flow = new ControlFlow(function);
        function.blocks().clear();
        function.blocks().addAll(flow.order());
        new Tidy(flow).removeTrivialParameters();
        return flow;
    }

    private void removeTrivialParameters() {
        List<Block> blocks = flow.order().subList(1, flow.order().size());
        for (Block block : blocks) {
            for (int i = 0; i < block.parameters().size(); i++) {
                worklist.add(new Slot(block, i));
            }
        }
        while (!worklist.isEmpty()) {
            Slot slot = worklist.remove();
            if (!slot.parameter().isReplaced()) {
                replaceIfTrivial(slot);
            }
        }
        for (Block block : blocks) {
            if (!block.parameters().isEmpty()) {
                block.removeParameters(Parameter::isReplaced, flow.incomingEdges(block));
            }
        }
    }

    private void replaceIfTrivial(Slot slot) {
        Parameter parameter = slot.parameter();
        Value only = null;
        for (ControlFlow.Incoming incoming : flow.incoming(slot.block())) {
            Value argument = incoming.edge().argument(slot.index());
            if (argument.equals(parameter) || argument.equals(only)) {
                continue;
            }
            if (only != null) {
                waitFor(only, slot);
                waitFor(argument, slot);
                return;
            }
            only = argument;
        }
        parameter.replaceWith(requireNonNull(only));
        worklist.addAll(waiting.getOrDefault(parameter, List.of()));
    }

    private void waitFor(Value value, Slot slot) {
        if (value instanceof Parameter) {
            waiting.computeIfAbsent(value, key -> new ArrayList<>(2)).add(slot);
        }
    }
}
