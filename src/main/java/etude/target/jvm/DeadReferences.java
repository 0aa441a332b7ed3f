package etude.target.jvm;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Value;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the local slots to set to null before a statement that may allocate. HotSpot's interpreter treats every
 * reference in a frame as a root, so a dead array would stay in the heap until its slot is used again.
 *
 * <p>A forward data-flow analysis finds the slots that may hold a reference. Those that are not live are cleared.
 */
final class DeadReferences {
    private final ExpressionTrees trees;
    private final LocalSlots slots;
    private final Map<Block, BitSet> heldOnEntry = new HashMap<>();
    private final Map<Instruction, BitSet> dead = new HashMap<>();

    DeadReferences(List<Block> blocks, ExpressionTrees trees, LocalSlots slots) {
        this.trees = trees;
        this.slots = slots;
        for (Block block : blocks) {
            heldOnEntry.put(block, new BitSet());
        }
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Block block : blocks) {
                BitSet held = scan(block);
                for (Edge edge : block.edges()) {
                    BitSet there = heldOnEntry(edge.target());
                    int before = there.cardinality();
                    there.or(held);
                    changed |= there.cardinality() > before;
                }
            }
        }
    }

    private BitSet heldOnEntry(Block block) {
        return requireNonNull(heldOnEntry.get(block));
    }

    /** Walks down through a block and returns the slots that may hold a reference at its end. */
    private BitSet scan(Block block) {
        BitSet held = (BitSet) heldOnEntry(block).clone();
        for (Local parameter : block.parameters()) {
            define(parameter, held);
        }
        for (Instruction statement : trees.statements(block)) {
            if (!held.isEmpty() && mayAllocate(statement)) {
                BitSet cleared = (BitSet) held.clone();
                cleared.andNot(slots.liveBefore(statement));
                held.andNot(cleared);
                dead.put(statement, cleared);
            }
            define(statement, held);
        }
        return held;
    }

    private void define(Local local, BitSet held) {
        if (slots.has(local)) {
            held.set(
                    slots.of(local),
                    slots.of(local) + Kind.of(local).size(),
                    local.type().isReference());
        }
    }

    private boolean mayAllocate(Instruction tree) {
        for (Value input : tree.inputs()) {
            Instruction subtree = trees.inlined(input);
            if (subtree != null && mayAllocate(subtree)) {
                return true;
            }
        }
        return tree.is(Opcode.CALL) || tree.effect() == Effect.ALLOCATES;
    }

    BitSet before(Instruction statement) {
        return dead.getOrDefault(statement, new BitSet());
    }
}
