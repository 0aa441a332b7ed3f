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
 * Moves the step of a loop variable, such as {@code i + 1}, down to the jump that passes it on.
 *
 * <p>A tail call works out its arguments from left to right, so the loop that it becomes often has the step first and
 * uses the old value afterward. Both are then live at once, which costs a register and a copy on each turn.
 */
public final class UpdateSinking {
    private UpdateSinking() {}

    public static void run(Function function) {
        Map<Instruction, Block> destinations = new LinkedHashMap<>();
        for (Block block : function.blocks()) {
            if (block.terminator().is(Opcode.JUMP)) {
                findSteps(block, destinations);
            }
        }
        if (destinations.isEmpty()) {
            return;
        }
        Uses uses = new Uses(function);
        Loops loops = Loops.of(function);
        destinations.entrySet().removeIf(entry -> {
            Block home = uses.blockOf(entry.getKey());
            return uses.count(entry.getKey()) > 1 || loops.depth(entry.getValue()) > loops.depth(home);
        });
        for (Block block : function.blocks()) {
            block.instructions().removeIf(destinations::containsKey);
        }
        destinations.forEach((step, block) -> block.body().add(step));
    }

    private static void findSteps(Block block, Map<Instruction, Block> destinations) {
        Edge edge = block.terminator().edge(0);
        List<Parameter> parameters = edge.target().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (edge.argument(i) instanceof Instruction step && isStepOf(parameters.get(i), step)) {
                destinations.put(step, block);
            }
        }
    }

    // With a second variable as an operand, sinking would make that one live longer instead.
    private static boolean isStepOf(Parameter variable, Instruction step) {
        return step.effect() == Effect.PURE
                && step.operandCount() == 2
                && step.operand(0).equals(variable)
                && step.operand(1) instanceof Constant;
    }
}
