package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Location;
import etude.codegen.machine.Register;
import etude.codegen.machine.VirtualRegister;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the allocator learns about one virtual register: where it is live, who uses it, and where it is kept. */
final class LiveRange {
    /** The start of a constant that has no definition. */
    static final int UNDEFINED = -1;

    /** Points at which the value is in a register. */
    record Tenancy(int from, int to, Register register) implements Interval, Comparable<Tenancy> {
        @Override
        public int compareTo(Tenancy other) {
            return Integer.compare(from, other.from);
        }
    }

    final VirtualRegister value;
    final List<Use> uses = new ArrayList<>(4);

    /** The points at which the value is live, in order. */
    final List<Segment> segments = new ArrayList<>(1);

    final List<Tenancy> tenancies = new ArrayList<>(1);

    /** The first point at which the value has a place of its own. */
    int start = UNDEFINED;

    /** The last point, in their numbering, at which the value is read. */
    int lastRead = UNDEFINED;

    /** Where the defining instruction leaves the value, if that is fixed. */
    @Nullable
    Location origin;

    /** Whether the value stays at home but for the instructions that need it in a register. It then has no segments. */
    boolean isConfined;

    /** Where the value is when it is in no register: a stack slot, or the literal of a constant. */
    @Nullable
    Location home;

    LiveRange(VirtualRegister value) {
        this.value = value;
    }

    Use addUse(int point, boolean isWrite) {
        Use use = new Use(this, point, isWrite);
        uses.add(use);
        if (!isWrite) {
            lastRead = Math.max(lastRead, point);
        }
        return use;
    }

    boolean isRead() {
        return lastRead != UNDEFINED;
    }

    boolean isConstant() {
        return value.constant() != null;
    }

    boolean isLiveAt(int point) {
        return Interval.overlap(segments, point, point + 1);
    }

    /** Where the value is at a point at which it is live. */
    Location locationAt(int point) {
        int index = Interval.search(tenancies, point);
        boolean isInRegister = index < tenancies.size() && tenancies.get(index).from() <= point;
        return isInRegister ? tenancies.get(index).register() : requireNonNull(home);
    }

    /** Whether the value is in different places at different points. */
    boolean moves() {
        for (Tenancy tenancy : tenancies) {
            if (home != null || tenancy.register() != tenancies.get(0).register()) {
                return true;
            }
        }
        return false;
    }

    /** Lists the parts of the range with their locations. A confined variable counts as live up to its last read. */
    void describe(List<Allocation.Stay> stays) {
        if (!isConfined) {
            for (Segment segment : segments) {
                describe(segment.from(), segment.to(), stays);
            }
        } else if (isConstant()) {
            for (Tenancy tenancy : tenancies) {
                describe(tenancy.from(), tenancy.to(), stays);
            }
        } else {
            describe(start, lastRead + 1, stays);
        }
    }

    private void describe(int from, int to, List<Allocation.Stay> stays) {
        int point = from;
        while (point < to) {
            int index = Interval.search(tenancies, point);
            int change = to;
            if (index < tenancies.size()) {
                Tenancy next = tenancies.get(index);
                change = Math.min(to, next.from() <= point ? next.to() : next.from());
            }
            stays.add(new Allocation.Stay(value, point, change, locationAt(point)));
            point = change;
        }
    }
}
