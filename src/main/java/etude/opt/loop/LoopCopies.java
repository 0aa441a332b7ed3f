package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Value;
import etude.ir.analysis.Loop;
import etude.ir.build.Copier;
import etude.ir.build.SsaVariables;
import etude.ir.build.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies loops of one function, or parts of them. A copy leaves by the same exits as its original, so a value that is used
 * outside the copied blocks then has two definitions, and needs a phi function where they meet.
 *
 * <p>LLVM prepares for this with loop-closed SSA form, in which every such value passes through a phi function at the
 * loop's exits. Here those phi functions are placed only once a loop has been copied, by {@link SsaVariables}.
 */
final class LoopCopies {
    private record Definition(Block block, Copier copier) {}

    private final Function function;
    private final Map<Value, Definition> definitions = new HashMap<>();
    private final Map<Block, Copier> copiers = new HashMap<>();
    private final Map<Value, Variable> liveOut = new HashMap<>();
    private final SsaVariables variables = new SsaVariables();

    LoopCopies(Function function) {
        this.function = function;
    }

    /** Copies an innermost loop. */
    Copier copy(Loop loop) {
        return copy(loop.ownBlocks());
    }

    /** Copies blocks, and returns the way from them and their values to the copies. Nothing leads to the copies yet. */
    Copier copy(List<Block> blocks) {
        Copier copier = new Copier(function);
        copier.copy(blocks);
        for (Block block : blocks) {
            Definition definition = new Definition(block, copier);
            copiers.put(block, copier);
            block.parameters().forEach(parameter -> definitions.put(parameter, definition));
            block.body().forEach(instruction -> definitions.put(instruction, definition));
        }
        return copier;
    }

    boolean isEmpty() {
        return copiers.isEmpty();
    }

    /** Brings the function back into SSA form, once all its edges are in place. */
    void repairSsa() {
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                instruction.mapInputs(input -> valueIn(block, input));
            }
        }
        variables.complete(function);
    }

    private Value valueIn(Block block, Value value) {
        Definition definition = definitions.get(value);
        if (definition == null || definition.copier().equals(copiers.get(block))) {
            return value;
        }
        return variables.read(block, liveOut.computeIfAbsent(value, key -> define((Local) value, definition)));
    }

    private Variable define(Local local, Definition definition) {
        Variable variable = new Variable(local.name(), local.type());
        variables.write(definition.block(), variable, local);
        variables.write(
                definition.copier().copyOf(definition.block()),
                variable,
                definition.copier().copyOf(local));
        return variable;
    }
}
