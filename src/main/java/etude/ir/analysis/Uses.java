package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Parameter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Def-use chains: for each local of a function, the block that defines it and the instructions that read it. */
public final class Uses {
    private final @Nullable Block[] blocks;

    /** The users of local {@code i} are {@code users[starts[i]]} up to {@code users[starts[i + 1]]}. */
    private final int[] starts;

    private final List<Instruction> users;

    public Uses(Function function) {
        blocks = new Block[function.localCount()];
        starts = new int[function.localCount() + 1];
        for (Block block : function.blocks()) {
            for (Parameter parameter : block.parameters()) {
                blocks[parameter.id()] = block;
            }
            for (Instruction instruction : block.instructions()) {
                blocks[instruction.id()] = block;
            }
        }
        function.forEachInput((user, input) -> {
            if (input instanceof Local local) {
                starts[local.id() + 1]++;
            }
        });
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        Instruction[] sorted = new Instruction[starts[function.localCount()]];
        int[] next = starts.clone();
        function.forEachInput((user, input) -> {
            if (input instanceof Local local) {
                sorted[next[local.id()]++] = user;
            }
        });
        users = Arrays.asList(sorted);
    }

    public Block blockOf(Local local) {
        return requireNonNull(blocks[local.id()]);
    }

    /** The instructions that have the local as an operand or on an edge, once for each time that they have it. */
    public List<Instruction> of(Local local) {
        return users.subList(starts[local.id()], starts[local.id() + 1]);
    }

    public int count(Local local) {
        return starts[local.id() + 1] - starts[local.id()];
    }
}
