package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Location;
import etude.codegen.machine.Register;
import etude.codegen.machine.VirtualRegister;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The live range of one virtual register: the points at which it is live, its uses, and the locations assigned to it.
 */
final class LiveRange {
    /** The start of a constant that has no definition. */
    static final int UNDEFINED = -1;

    /** An interval during which the value is assigned to a register. */
    record Assignment(int from, int to, Register register) implements Interval, Comparable<Assignment> {
        @Override
        public int compareTo(Assignment other) {
            return Integer.compare(from, other.from);
        }
    }

    final VirtualRegister value;
    final ArrayList<Use> uses = new ArrayList<>(4);

    /** The points at which the value is live, in order. */
    final ArrayList<Segment> segments = new ArrayList<>(1);

    final ArrayList<Assignment> assignments = new ArrayList<>(1);

    /** The first point at which the value needs a location. */
    int start = UNDEFINED;

    /** The last point, in their numbering, at which the value is read. */
    int lastRead = UNDEFINED;

    /** Where the defining instruction leaves the value, if that is fixed. */
    @Nullable
    Location fixedDefinition;

    /**
     * Whether the value is spilled everywhere: it is in a register only for the single instructions that need it in
     * one. Such a value has no segments.
     */
    boolean isSpilledEverywhere;

    /**
     * Where the value is while it is spilled: its spill slot, or the literal of a constant, which is rematerialized.
     */
    @Nullable
    Location spillLocation;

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
        int index = Interval.search(assignments, point);
        boolean isInRegister =
                index < assignments.size() && assignments.get(index).from() <= point;
        return isInRegister ? assignments.get(index).register() : requireNonNull(spillLocation);
    }

    /** Whether the value is in different locations at different points. */
    boolean changesLocation() {
        for (Assignment assignment : assignments) {
            if (spillLocation != null
                    || assignment.register() != assignments.get(0).register()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Adds the live intervals of the value. A variable that is spilled everywhere counts as live up to its last read.
     */
    void addIntervals(List<Allocation.LiveInterval> intervals) {
        if (!isSpilledEverywhere) {
            for (Segment segment : segments) {
                addIntervals(segment.from(), segment.to(), intervals);
            }
        } else if (isConstant()) {
            for (Assignment assignment : assignments) {
                addIntervals(assignment.from(), assignment.to(), intervals);
            }
        } else {
            addIntervals(start, lastRead + 1, intervals);
        }
    }

    private void addIntervals(int from, int to, List<Allocation.LiveInterval> intervals) {
        int point = from;
        while (point < to) {
            int index = Interval.search(assignments, point);
            int change = to;
            if (index < assignments.size()) {
                Assignment next = assignments.get(index);
                change = Math.min(to, next.from() <= point ? next.to() : next.from());
            }
            intervals.add(new Allocation.LiveInterval(value, point, change, locationAt(point)));
            point = change;
        }
    }
}
