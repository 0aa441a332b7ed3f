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
import java.util.Map;

/**
 * Copies innermost loops of one function. A copy leaves by the same exits as its original, so a value that is used after
 * the loop then has two definitions, and needs a phi function where they meet.
 *
 * <p>LLVM prepares for this with loop-closed SSA form, in which every such value passes through a phi function at the
 * loop's exits. Here those phi functions are placed only once a loop has been copied, by {@link SsaVariables}.
 */
final class LoopCopies {
    private record Definition(Block block, Loop loop, Copier copier) {}

    private final Function function;
    private final Map<Value, Definition> definitions = new HashMap<>();
    private final Map<Block, Loop> loopsOfBlocks = new HashMap<>();
    private final Map<Value, Variable> liveOut = new HashMap<>();
    private final SsaVariables variables = new SsaVariables();

    LoopCopies(Function function) {
        this.function = function;
    }

    /** Copies a loop, and returns the way from its blocks and values to their copies. Nothing leads to the copy yet. */
    Copier copy(Loop loop) {
        Copier copier = new Copier(function);
        copier.copy(loop.ownBlocks());
        for (Block block : loop.ownBlocks()) {
            Definition definition = new Definition(block, loop, copier);
            loopsOfBlocks.put(block, loop);
            block.parameters().forEach(parameter -> definitions.put(parameter, definition));
            block.body().forEach(instruction -> definitions.put(instruction, definition));
        }
        return copier;
    }

    boolean isEmpty() {
        return loopsOfBlocks.isEmpty();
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
        if (definition == null || definition.loop().equals(loopsOfBlocks.get(block))) {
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
