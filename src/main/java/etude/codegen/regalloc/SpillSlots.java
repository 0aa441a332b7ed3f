package etude.codegen.regalloc;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.StackSlot;
import etude.ir.Constant;
import etude.ir.Type;
import etude.ir.VectorType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Gives each spilled value its spill slot: the place in the stack frame where it is kept while it has no register.
 *
 * <p>A constant needs no slot, because it is rematerialized, and a parameter that arrives on the stack keeps the slot
 * in which it arrived. The values of one original bundle share a slot, so that no move is needed between them in memory
 * either. Bundles that do not overlap reuse slots, which are assigned by linear scan (Poletto and Sarkar, "Linear Scan
 * Register Allocation", 1999).
 */
final class SpillSlots {
    private record ActiveSlot(StackSlot slot, int end) implements Comparable<ActiveSlot> {
        @Override
        public int compareTo(ActiveSlot other) {
            return Integer.compare(end, other.end);
        }
    }

    private SpillSlots() {}

    static void assign(List<Bundle> bundles, Allocation allocation) {
        Map<Type, List<Bundle>> sharing = new LinkedHashMap<>();
        for (Bundle bundle : bundles) {
            if (!bundle.isSpilled) {
                continue;
            }
            Location existing = existingSpillLocation(bundle);
            if (existing != null) {
                setSpillLocation(bundle, existing);
            } else if (bundle.segments.isEmpty()) {
                // A value that is spilled everywhere has no live range, so it cannot share a slot safely.
                setSpillLocation(bundle, allocation.newSpillSlot(slotType(bundle)));
            } else {
                sharing.computeIfAbsent(slotType(bundle), key -> new ArrayList<>())
                        .add(bundle);
            }
        }
        for (List<Bundle> sameType : sharing.values()) {
            share(sameType, allocation);
        }
    }

    /** The type that a bundle's slot must have room for. */
    private static Type slotType(Bundle bundle) {
        return bundle.holdsVectors() ? VectorType.FLOATS : bundle.registerClass.widestType();
    }

    private static @Nullable Location existingSpillLocation(Bundle bundle) {
        for (Use use : bundle.uses) {
            Constant constant = use.range.value.constant();
            if (constant != null) {
                return new Literal(constant);
            }
            if (use.range.fixedDefinition instanceof StackSlot slot) {
                return slot;
            }
        }
        return null;
    }

    private static void share(List<Bundle> bundles, Allocation allocation) {
        bundles.sort(Comparator.comparingInt(Bundle::from));
        Queue<ActiveSlot> active = new PriorityQueue<>();
        for (Bundle bundle : bundles) {
            boolean canReuse = !active.isEmpty() && active.element().end() <= bundle.from();
            StackSlot slot = canReuse ? active.remove().slot() : allocation.newSpillSlot(slotType(bundle));
            active.add(new ActiveSlot(slot, bundle.to()));
            setSpillLocation(bundle, slot);
        }
    }

    private static void setSpillLocation(Bundle bundle, Location spillLocation) {
        for (Use use : bundle.uses) {
            use.range.spillLocation = spillLocation;
        }
    }
}
