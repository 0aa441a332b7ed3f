package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Instruction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A natural loop: a header, and the blocks that it dominates and that can reach it again by a back edge. */
public final class Loop {
    private final Block header;
    final List<Block> ownBlocks = new ArrayList<>();
    final List<Loop> children = new ArrayList<>();

    @Nullable
    Loop parent;

    int depth;

    /** The loop's number in preorder of the nesting tree, and how many loops its subtree has. */
    int number;

    int subtreeSize = 1;

    Loop(Block header) {
        this.header = header;
    }

    public Block header() {
        return header;
    }

    /** The loop directly around this one. */
    public @Nullable Loop parent() {
        return parent;
    }

    /** The loops directly inside this one. */
    public List<Loop> children() {
        return children;
    }

    /** 1 for an outermost loop. */
    public int depth() {
        return depth;
    }

    /** The blocks that are in this loop and in none inside it, in reverse postorder. */
    public List<Block> ownBlocks() {
        return ownBlocks;
    }

    /** A new list of the instructions of its {@link #ownBlocks}. */
    public List<Instruction> instructions() {
        List<Instruction> instructions = new ArrayList<>();
        ownBlocks.forEach(block -> instructions.addAll(block.instructions()));
        return instructions;
    }

    /** Whether {@code other} is this loop or lies inside it. */
    boolean encloses(@Nullable Loop other) {
        return other != null && number <= other.number && other.number < number + subtreeSize;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return header.hashCode();
    }
}
