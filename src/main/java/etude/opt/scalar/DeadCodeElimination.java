package etude.opt.scalar;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Dead code elimination removes the instructions and block parameters that no effect of the program depends on.
 *
 * <p>It marks backward from the effects and sweeps the rest (Cytron and others, "Efficiently Computing Static Single
 * Assignment Form", 1991, section 7.1), so it also finds values that only feed each other around a loop. Every branch
 * counts as an effect: an empty loop may be an endless one, and has to stay.
 */
public final class DeadCodeElimination {
    private record Slot(Block block, int index) {}

    private final ControlFlow flow;
    private final boolean[] live;
    private final @Nullable Slot[] slots;
    private final Deque<Local> worklist = new ArrayDeque<>();

    private DeadCodeElimination(Function function) {
        flow = new ControlFlow(function);
        live = new boolean[function.localCount()];
        slots = new Slot[function.localCount()];
    }

    public static void run(Function function) {
        DeadCodeElimination pass = new DeadCodeElimination(function);
        function.parameters().forEach(pass::mark);
        function.blocks().forEach(pass::markEffects);
        pass.markDependencies();
        function.blocks().forEach(pass::sweep);
    }

    private void markEffects(Block block) {
        for (int i = 0; i < block.parameters().size(); i++) {
            slots[block.parameters().get(i).id()] = new Slot(block, i);
        }
        for (Instruction instruction : block.instructions()) {
            if (!instruction.effect().isRemovable()) {
                mark(instruction);
            }
        }
    }

    private void markDependencies() {
        while (!worklist.isEmpty()) {
            Local local = worklist.pop();
            if (local instanceof Instruction instruction) {
                for (int i = 0; i < instruction.operandCount(); i++) {
                    mark(instruction.operand(i));
                }
            } else {
                Slot slot = requireNonNull(slots[local.id()]);
                for (ControlFlow.Incoming incoming : flow.incoming(slot.block())) {
                    mark(incoming.edge().argument(slot.index()));
                }
            }
        }
    }

    private void mark(Value value) {
        if (value instanceof Local local && !live[local.id()]) {
            live[local.id()] = true;
            worklist.push(local);
        }
    }

    private void sweep(Block block) {
        block.instructions().removeIf(instruction -> !live[instruction.id()]);
        if (!block.parameters().isEmpty()) {
            block.removeParameters(parameter -> !live[parameter.id()], flow.incomingEdges(block));
        }
    }
}
