package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Opcode;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;

/**
 * Replaces a jump to a block that only returns by the return itself. That is shorter than the jump alone, and the
 * result stays on the operand stack instead of passing through a local. It is the stack machine's form of
 * {@link etude.codegen.prepare.ReturnDuplication}, which also handles the edges of a branch.
 */
final class EarlyReturns {
    private EarlyReturns() {}

    static void run(Function function) {
        boolean changed = false;
        // Backward, so that the joins of nested conditionals become returns one after another.
        for (int i = function.blocks().size() - 1; i >= 0; i--) {
            Block block = function.blocks().get(i);
            if (block.terminator().is(Opcode.JUMP)
                    && onlyReturns(block.edges().get(0).target())) {
                Edge edge = block.removeTerminator().edge(0);
                Copier copier = new Copier(function);
                copier.map(edge.target().parameters(), edge.arguments());
                copier.copy(edge.target().terminator(), new Emitter(block, function.span()));
                changed = true;
            }
        }
        if (changed) {
            Tidy.up(function);
        }
    }

    private static boolean onlyReturns(Block block) {
        return block.instructions().get(0).is(Opcode.RETURN);
    }
}
