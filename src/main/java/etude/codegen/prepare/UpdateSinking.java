package etude.codegen.prepare;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.analysis.Loops;
import etude.ir.analysis.Uses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sinks the update of an induction variable, such as {@code i + 1}, down to the jump that passes it to the next
 * iteration. An induction variable is one that changes by a constant step in each iteration of a loop.
 *
 * <p>A tail call evaluates its arguments from left to right, so the loop that it becomes often has the update first and
 * uses the old value afterward. Both values are then live at once, which costs a register and a copy in each iteration.
 */
public final class UpdateSinking {
    private UpdateSinking() {}

    public static void run(Function function) {
        Map<Instruction, Block> destinations = new LinkedHashMap<>();
        for (Block block : function.blocks()) {
            if (block.terminator().is(Opcode.JUMP)) {
                findUpdates(block, destinations);
            }
        }
        if (destinations.isEmpty()) {
            return;
        }
        Uses uses = new Uses(function);
        Loops loops = Loops.of(function);
        destinations.entrySet().removeIf(entry -> {
            Block definingBlock = uses.blockOf(entry.getKey());
            return uses.count(entry.getKey()) > 1 || loops.depth(entry.getValue()) > loops.depth(definingBlock);
        });
        for (Block block : function.blocks()) {
            block.instructions().removeIf(destinations::containsKey);
        }
        destinations.forEach((update, block) -> block.body().add(update));
    }

    private static void findUpdates(Block block, Map<Instruction, Block> destinations) {
        Edge edge = block.terminator().edge(0);
        List<Parameter> parameters = edge.target().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (edge.argument(i) instanceof Instruction update && isUpdateOf(parameters.get(i), update)) {
                destinations.put(update, block);
            }
        }
    }

    // With a second variable as an operand, sinking would make that one live longer instead.
    private static boolean isUpdateOf(Parameter variable, Instruction update) {
        return update.effect() == Effect.PURE
                && update.operandCount() == 2
                && update.operand(0).equals(variable)
                && update.operand(1) instanceof Constant;
    }
}
