package etude.codegen.regalloc;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.StackSlot;
import etude.ir.Constant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Gives each value that is spilled somewhere a home to be in meanwhile.
 *
 * <p>A constant's home is its literal, and a parameter that arrives on the stack stays where it is. The values of one
 * original bundle share a home, so that no move is needed between them in memory either. Bundles that lie apart share a
 * slot, by linear scan (Poletto and Sarkar, "Linear Scan Register Allocation", 1999).
 */
final class SpillSlots {
    private record Lease(StackSlot slot, int end) implements Comparable<Lease> {
        @Override
        public int compareTo(Lease other) {
            return Integer.compare(end, other.end);
        }
    }

    private SpillSlots() {}

    static void assign(List<Bundle> bundles, Allocation allocation) {
        Map<RegisterClass, List<Bundle>> sharing = new EnumMap<>(RegisterClass.class);
        for (Bundle bundle : bundles) {
            if (!bundle.needsHome) {
                continue;
            }
            Location given = givenHome(bundle);
            if (given != null) {
                settle(bundle, given);
            } else if (bundle.segments.isEmpty()) {
                // Nobody knows where a confined value is live, so it cannot share.
                settle(bundle, allocation.newSpillSlot());
            } else {
                sharing.computeIfAbsent(bundle.registerClass, key -> new ArrayList<>())
                        .add(bundle);
            }
        }
        for (List<Bundle> sameClass : sharing.values()) {
            share(sameClass, allocation);
        }
    }

    private static @Nullable Location givenHome(Bundle bundle) {
        for (Use use : bundle.uses) {
            Constant constant = use.range.value.constant();
            if (constant != null) {
                return new Literal(constant);
            }
            if (use.range.origin instanceof StackSlot slot) {
                return slot;
            }
        }
        return null;
    }

    private static void share(List<Bundle> bundles, Allocation allocation) {
        bundles.sort(Comparator.comparingInt(Bundle::from));
        Queue<Lease> leases = new PriorityQueue<>();
        for (Bundle bundle : bundles) {
            boolean isVacant = !leases.isEmpty() && leases.element().end() <= bundle.from();
            StackSlot slot = isVacant ? leases.remove().slot() : allocation.newSpillSlot();
            leases.add(new Lease(slot, bundle.to()));
            settle(bundle, slot);
        }
    }

    private static void settle(Bundle bundle, Location home) {
        for (Use use : bundle.uses) {
            use.range.home = home;
        }
    }
}
