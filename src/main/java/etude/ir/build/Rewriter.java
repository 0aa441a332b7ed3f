package etude.ir.build;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Value;
import org.jspecify.annotations.Nullable;

/** Replaces instructions of a block one at a time, and keeps the rest in their order. */
public final class Rewriter {
    /** Decides on one instruction. */
    public interface Rule {
        /**
         * The value that is to take the instruction's place, or null to keep it. The emitter stands at that place, and
         * has the instruction's span.
         */
        @Nullable
        Value apply(Instruction instruction, Emitter emitter);
    }

    private Rewriter() {}

    public static void rewrite(Block block, Rule rule) {
        Emitter emitter = new Emitter(block, block.function().span());
        for (Instruction instruction : block.takeInstructions()) {
            Value replacement = rule.apply(instruction, emitter.at(instruction.span()));
            if (replacement == null) {
                emitter.append(instruction);
            } else {
                instruction.replaceWith(replacement);
            }
        }
    }
}
