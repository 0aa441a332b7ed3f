package etude.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Turns reads and writes of variables into SSA values, after Braun and others, "Simple and Efficient Construction of
 * Static Single Assignment Form", CC 2013.
 *
 * <p>A write only notes the variable's value in its block. A read looks there first, and then backward through blocks
 * that have one predecessor. Where paths join, it gives the block a parameter. {@link #complete()} finds the arguments
 * of those parameters, by reading the variable at the end of each predecessor. Some parameters turn out to receive the
 * same value on every edge; {@link Tidy} removes them.
 *
 * <p>All of a block's writes must come before any read in a block that it alone leads to.
 */
public final class SsaVariables {
    /** The edges into each block. */
    public interface Predecessors {
        /** All the edges that lead to the block, or as many as are known. */
        List<ControlFlow.Incoming> of(Block block);

        /** Whether more edges to the block may still be made. */
        default boolean isOpen(Block block) {
            return false;
        }
    }

    private record Pending(Block block, Variable variable) {}

    private final Predecessors predecessors;
    private final Queue<Pending> pending = new ArrayDeque<>();

    public SsaVariables(Predecessors predecessors) {
        this.predecessors = predecessors;
    }

    public void write(Block block, Variable variable, Value value) {
        variable.definitions.put(block, value);
    }

    /** The variable's value at the point that the block has been written to. It is zero if no write reaches there. */
    public Value read(Block block, Variable variable) {
        List<Block> passed = new ArrayList<>();
        Block current = block;
        Value value = variable.definitions.get(current);
        while (value == null) {
            passed.add(current);
            List<ControlFlow.Incoming> incoming = predecessors.of(current);
            if (incoming.isEmpty()) {
                value = Constant.zero(variable.type());
            } else if (incoming.size() > 1 || predecessors.isOpen(current)) {
                value = current.addParameter(variable.type(), variable.name());
                pending.add(new Pending(current, variable));
            } else {
                current = incoming.get(0).source();
                value = variable.definitions.get(current);
            }
        }
        for (Block each : passed) {
            write(each, variable, value);
        }
        return Local.resolve(value);
    }

    /** Gives the new parameters their arguments. The queue keeps those of one block in the parameters' order. */
    public void complete() {
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            for (ControlFlow.Incoming incoming : predecessors.of(next.block())) {
                incoming.edge().addArgument(read(incoming.source(), next.variable()));
            }
        }
    }
}
