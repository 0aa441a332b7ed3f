package etude.codegen.prepare;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import org.jspecify.annotations.Nullable;

/** Replaces {@code has_vectors} by true, for a processor that is known to have them, and removes the branches on it. */
public final class VectorTestRemoval {
    private static final Constant TRUE = Constant.bool(true);

    private VectorTestRemoval() {}

    public static void run(Function function) {
        boolean hasLostEdges = false;
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.takeInstructions()) {
                Value known = valueOf(instruction);
                if (known != null) {
                    instruction.replaceWith(known);
                } else if (instruction.is(Opcode.BRANCH)
                        && instruction.operand(0).equals(TRUE)) {
                    new Emitter(block, instruction.span()).jump(instruction.edge(0));
                    hasLostEdges = true;
                } else {
                    block.instructions().add(instruction);
                }
            }
        }
        if (hasLostEdges) {
            Tidy.up(function);
        }
    }

    // The test is often one of several conditions for running a vector loop.
    private static @Nullable Value valueOf(Instruction instruction) {
        if (instruction.is(Opcode.AND) && instruction.operands().contains(TRUE)) {
            return instruction.operand(instruction.operand(0).equals(TRUE) ? 1 : 0);
        }
        return instruction.is(Opcode.HAS_VECTORS) ? TRUE : null;
    }
}
