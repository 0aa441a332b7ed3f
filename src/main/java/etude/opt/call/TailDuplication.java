package etude.opt.call;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.opt.scalar.ControlFlowCleanUp;
import java.util.List;

/**
 * Turns a function without loops into a tree, by giving each edge into a join a copy of all that follows. Every
 * instruction then dominates all that can come after it. Hwu and others, "The Superblock", 1993.
 */
final class TailDuplication {
    private final Function function;
    private final Copier copier;

    private TailDuplication(Function function) {
        this.function = function;
        copier = new Copier(function);
    }

    /** The size that the function would have as a tree, which can be exponential in the size that it has. */
    static double sizeAfter(Function function) {
        double[] sizes = new double[function.blockCount()];
        for (int i = function.blocks().size() - 1; i >= 0; i--) {
            Block block = function.blocks().get(i);
            sizes[block.id()] = block.instructions().size();
            block.edges()
                    .forEach(edge -> sizes[block.id()] += sizes[edge.target().id()]);
        }
        return sizes[function.entry().id()];
    }

    public static void run(Function function) {
        new TailDuplication(function).copySuccessors(function.entry());
        ControlFlowCleanUp.run(function);
    }

    /** Depth first, so the copier always holds the copies that were made on the path to this block. */
    private void copySuccessors(Block block) {
        for (Edge edge : block.edges()) {
            Block original = edge.target();
            Block copy = function.newBlock(original.label());
            copier.map(original.parameters(), edge.arguments());
            Emitter emitter = new Emitter(copy, function.span());
            original.instructions().forEach(instruction -> copier.copy(instruction, emitter));
            edge.redirect(copy, List.of());
            copySuccessors(copy);
        }
    }
}
