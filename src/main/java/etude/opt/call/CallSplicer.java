package etude.opt.call;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces calls by copies of their callees. Which calls is for the caller of this class to say. */
final class CallSplicer {
    /** Decides on one call. */
    interface Policy {
        /** The function to copy in place of a call that stands in {@code block}, or null to leave the call. */
        @Nullable
        Function bodyFor(Instruction call, Block block);
    }

    /** The blocks that have replaced one call. */
    record Copy(Function original, List<Block> blocks) {}

    private CallSplicer() {}

    /** Splices the chosen calls of one block, and returns what was copied in. The caller tidies up. */
    static List<Copy> splice(Block block, Policy policy) {
        List<Copy> copied = new ArrayList<>();
        Emitter emitter = new Emitter(block, block.function().span());
        for (Instruction instruction : block.takeInstructions()) {
            Function body = instruction.is(Opcode.CALL) ? policy.bodyFor(instruction, block) : null;
            if (body == null) {
                emitter.append(instruction);
            } else {
                copied.add(new Copy(body, splice(instruction, body, emitter)));
            }
        }
        return copied;
    }

    /** The call becomes a jump to the copy, and each return in the copy a jump to the rest of the block. */
    private static List<Block> splice(Instruction call, Function body, Emitter emitter) {
        List<Block> copies = new Copier(emitter.function()).copy(body.blocks());
        copies.get(0).setLabel(body.name());
        emitter.at(call.span()).jump(new Edge(copies.get(0), call.arguments()));

        Block rest = emitter.function().newBlock("after." + body.name());
        if (call.type() != Primitive.VOID) {
            call.replaceWith(rest.addParameter(call.type(), call.name()));
        }
        for (Block copy : copies) {
            if (copy.terminator().is(Opcode.RETURN)) {
                Instruction exit = copy.removeTerminator();
                new Emitter(copy, exit.span()).jump(new Edge(rest, exit.operands()));
            }
        }
        emitter.enter(rest);
        return copies;
    }
}
