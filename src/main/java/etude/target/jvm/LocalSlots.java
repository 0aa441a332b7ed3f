package etude.target.jvm;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Parameter;
import etude.ir.Value;
import etude.ir.analysis.Loops;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each value that is not on the operand stack a slot among the method's local variables.
 *
 * <p>This is register allocation by graph colouring, after Chaitin, "Register Allocation and Spilling via Graph
 * Coloring", 1982, with an unlimited number of registers, so that nothing is spilled. First each block parameter is
 * coalesced with its arguments where they do not interfere, which brings back the variables of the source and removes
 * the copies from most edges. Then each variable takes the lowest slot that none of its neighbours has, which keeps
 * frames small.
 */
final class LocalSlots {
    private static final int NONE = -1;

    /** Values that share a slot. */
    private static final class Group {
        final BitSet members = new BitSet();
        final BitSet neighbours = new BitSet();
        final int size;
        int slot = NONE;

        Group(Local local, BitSet neighbours) {
            this.members.set(local.id());
            this.neighbours.or(neighbours);
            this.size = Kind.of(local).size();
        }
    }

    /** The group of each value that needs a slot, by its id. */
    private final Map<Integer, Group> groups = new LinkedHashMap<>();

    private final InterferenceGraph interference;
    private int count;

    LocalSlots(List<Block> blocks, ExpressionTrees trees, Loops loops) {
        interference = new InterferenceGraph(blocks, trees);
        for (Block block : blocks) {
            List<Local> defined = new ArrayList<>(block.parameters());
            defined.addAll(trees.statements(block));
            for (Local local : defined) {
                if (trees.isUsed(local)) {
                    groups.put(local.id(), new Group(local, interference.neighboursOf(local.id())));
                }
            }
        }
        placeParameters(blocks.get(0).parameters());
        coalesce(blocks, loops);
        for (Group group : groups.values()) {
            if (group.slot == NONE) {
                place(group);
            }
        }
    }

    private void placeParameters(List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            if (has(parameter)) {
                groupOf(parameter.id()).slot = count;
            }
            count += Kind.of(parameter).size();
        }
    }

    /** Takes the edges in inner loops first, so that a copy which has to remain is made seldom. */
    private void coalesce(List<Block> blocks, Loops loops) {
        List<Block> deepestFirst = new ArrayList<>(blocks);
        deepestFirst.sort((a, b) -> loops.depth(b) - loops.depth(a));
        for (Block block : deepestFirst) {
            for (Edge edge : block.edges()) {
                List<Parameter> parameters = edge.target().parameters();
                for (int i = 0; i < parameters.size(); i++) {
                    if (has(parameters.get(i)) && edge.argument(i) instanceof Local argument) {
                        merge(groupOf(parameters.get(i).id()), groupOf(argument.id()));
                    }
                }
            }
        }
    }

    private void merge(Group kept, Group other) {
        if (kept.equals(other) || kept.neighbours.intersects(other.members)) {
            return;
        }
        kept.members.or(other.members);
        kept.neighbours.or(other.neighbours);
        // At most one has a slot yet, since the function's parameters all interfere.
        kept.slot = Math.max(kept.slot, other.slot);
        for (int id = other.members.nextSetBit(0); id >= 0; id = other.members.nextSetBit(id + 1)) {
            groups.put(id, kept);
        }
    }

    private void place(Group group) {
        BitSet taken = new BitSet();
        for (int id = group.neighbours.nextSetBit(0); id >= 0; id = group.neighbours.nextSetBit(id + 1)) {
            Group neighbour = groupOf(id);
            if (neighbour.slot != NONE) {
                taken.set(neighbour.slot, neighbour.slot + neighbour.size);
            }
        }
        int slot = taken.nextClearBit(0);
        while (taken.get(slot + group.size - 1)) {
            slot = taken.nextClearBit(slot + 1);
        }
        group.slot = slot;
        count = Math.max(count, slot + group.size);
    }

    private Group groupOf(int id) {
        return requireNonNull(groups.get(id));
    }

    /** Whether a value has a slot. A constant has none, nor has a value that is inlined or never used. */
    boolean has(Value value) {
        return value instanceof Local local && groups.containsKey(local.id());
    }

    int of(Local local) {
        return groupOf(local.id()).slot;
    }

    /** The first slot of each value that is live before a statement. */
    BitSet liveBefore(Instruction statement) {
        BitSet ids = interference.liveBefore(statement);
        BitSet live = new BitSet();
        for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
            live.set(groupOf(id).slot);
        }
        return live;
    }

    boolean areShared(Value a, Value b) {
        return has(a) && has(b) && of((Local) a) == of((Local) b);
    }

    boolean overlap(Local a, Local b) {
        return of(a) < of(b) + Kind.of(b).size() && of(b) < of(a) + Kind.of(a).size();
    }

    /** The number of slots that the method needs. */
    int count() {
        return count;
    }
}
