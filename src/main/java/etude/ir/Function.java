package etude.ir;

import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A graph of blocks that starts at {@link #entry()}. As an operand, a function is a constant that names itself. */
public final class Function implements Constant {
    private final String name;
    private final FunctionType type;
    private final Span span;
    private final ArrayList<Block> blocks = new ArrayList<>();
    private int blockCount;
    private int localCount;

    Function(String name, FunctionType type, Span span) {
        this.name = name;
        this.type = type;
        this.span = span;
        Block entry = newBlock("entry");
        for (Type parameter : type.parameters()) {
            entry.addParameter(parameter, "");
        }
    }

    /** Letters, digits, {@code _} and {@code .}, unique in the program. A name that the compiler made up has a dot. */
    public String name() {
        return name;
    }

    @Override
    public FunctionType type() {
        return type;
    }

    /** Where the function is declared. */
    public Span span() {
        return span;
    }

    /** The first block. No edge leads to it. */
    public Block entry() {
        return blocks.get(0);
    }

    public List<Parameter> parameters() {
        return entry().parameters();
    }

    /** The live list. Between passes, every block in it can be reached from the entry. */
    public List<Block> blocks() {
        return blocks;
    }

    public Block newBlock(String label) {
        Block block = new Block(this, blockCount++, label);
        blocks.add(block);
        return block;
    }

    /** A new list of the instructions of all blocks. */
    public List<Instruction> instructions() {
        List<Instruction> instructions = new ArrayList<>(size());
        for (Block block : blocks) {
            instructions.addAll(block.instructions());
        }
        return instructions;
    }

    /** Whether any instruction has this effect. A pass can ask before it makes its analyses. */
    public boolean hasEffect(Effect effect) {
        for (Block block : blocks) {
            for (int i = 0; i < block.instructions().size(); i++) {
                if (block.instructions().get(i).effect() == effect) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Calls {@link Instruction#forEachInput} on the instructions of all blocks. */
    public void forEachInput(BiConsumer<Instruction, Value> action) {
        for (Block block : blocks) {
            for (int i = 0; i < block.instructions().size(); i++) {
                block.instructions().get(i).forEachInput(action);
            }
        }
    }

    /** The number of instructions. */
    public int size() {
        int size = 0;
        for (Block block : blocks) {
            size += block.instructions().size();
        }
        return size;
    }

    /** A bound on the ids of blocks, for sizing tables. Ids are never used again. */
    public int blockCount() {
        return blockCount;
    }

    /** A bound on the ids of locals, for sizing tables. Ids are never used again. */
    public int localCount() {
        return localCount;
    }

    int nextLocalId() {
        return localCount++;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** From the name, so that hash tables of functions have the same order in every run. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "@" + name;
    }
}
