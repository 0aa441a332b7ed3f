package etude.codegen.prepare;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tail duplication for returns: copies a block that does nothing but return into each of its predecessors. That saves a
 * jump, lets each path compute its result straight into the result register, and lets a path that needs no stack frame
 * return without one.
 */
public final class ReturnDuplication {
    private ReturnDuplication() {}

    public static void run(Function function) {
        ControlFlow flow = new ControlFlow(function);
        Set<Block> replaced = new HashSet<>();
        for (Block block : flow.order()) {
            if (block.instructions().size() == 1
                    && block.terminator().is(Opcode.RETURN)
                    && flow.incoming(block).size() > 1) {
                for (ControlFlow.Incoming incoming : flow.incoming(block)) {
                    duplicate(block, incoming);
                }
                replaced.add(block);
            }
        }
        function.blocks().removeAll(replaced);
    }

    private static void duplicate(Block exit, ControlFlow.Incoming incoming) {
        Instruction original = exit.terminator();
        List<Value> result = new ArrayList<>();
        for (Value value : original.operands()) {
            int index = exit.parameters().indexOf(value);
            result.add(index < 0 ? value : incoming.edge().argument(index));
        }
        Block block = incoming.source();
        if (block.terminator().is(Opcode.JUMP)) {
            block.removeTerminator();
        } else {
            block = exit.function().newBlock(exit.label());
            incoming.edge().redirect(block, List.of());
        }
        new Emitter(block, original.span()).emit(original.operation(), result);
    }
}
