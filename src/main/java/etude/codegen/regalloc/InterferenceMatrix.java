package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Register;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Records which bundle holds each register at each program point. Two bundles interfere if they are live at the same
 * point, and then they cannot share a register. This table answers the questions that an interference graph answers in
 * a graph-colouring allocator. A set of registers is a {@code long} with one bit for each.
 */
final class InterferenceMatrix {
    private final long[] taken;

    /**
     * The taken registers that an instruction clobbers or needs for a fixed operand. They cannot be freed by eviction.
     */
    private final long[] reserved;

    /** The registers that are the hint of some bundle that is live at each point. */
    private final long[] hinted;

    /** The registers whose holder at each point may differ from that at the point before. */
    private final long[] changes;

    /** For each register that has been assigned, the bundle that holds it at each point. */
    private final @Nullable Bundle[] @Nullable [] owners = new Bundle[Long.SIZE][];

    InterferenceMatrix(ProgramPoints points) {
        taken = new long[points.count()];
        reserved = new long[points.count()];
        hinted = new long[points.count()];
        changes = new long[points.count() + 1];
    }

    /** Makes registers unavailable to all bundles at one point, because an instruction needs them there. */
    void reserve(long registers, int point) {
        taken[point] |= registers;
        reserved[point] |= registers;
        noteChange(registers, point, point + 1);
    }

    private void noteChange(long registers, int from, int to) {
        changes[from] |= registers;
        changes[to] |= registers;
    }

    long changesAt(int point) {
        return changes[point];
    }

    void addHints(Bundle bundle, long registers) {
        add(hinted, bundle, registers);
    }

    long takenAt(int point) {
        return taken[point];
    }

    /** The registers that are taken at any point of the bundle. */
    long takenDuring(Bundle bundle) {
        return union(taken, bundle);
    }

    long reservedDuring(Bundle bundle) {
        return union(reserved, bundle);
    }

    long hintedDuring(Bundle bundle) {
        return union(hinted, bundle);
    }

    /**
     * The spill weight of the bundle that holds a register at a point: 0 if it is free, and infinite if it is reserved.
     */
    double evictionCostAt(Register register, int point) {
        if ((taken[point] & register.bit()) == 0) {
            return 0;
        }
        Bundle owner = ownerAt(register, point);
        return owner == null ? Double.POSITIVE_INFINITY : owner.weight;
    }

    /** Those of the registers from which a bundle of the given spill weight could not evict the holder at a point. */
    long heldAgainst(double weight, long registers, int point) {
        long held = registers & taken[point];
        for (long rest = held & ~reserved[point]; rest != 0; rest &= rest - 1) {
            int number = Long.numberOfTrailingZeros(rest);
            if (requireNonNull(requireNonNull(owners[number])[point]).weight < weight) {
                held &= ~(1L << number);
            }
        }
        return held;
    }

    @Nullable
    Bundle ownerAt(Register register, int point) {
        @Nullable Bundle[] row = owners[register.number()];
        return row == null ? null : row[point];
    }

    void assign(Bundle bundle, Register register) {
        bundle.register = register;
        add(taken, bundle, register.bit());
        setOwner(bundle, register, bundle);
    }

    void release(Bundle bundle) {
        Register register = requireNonNull(bundle.register);
        bundle.register = null;
        for (Segment segment : bundle.segments) {
            for (int point = segment.from(); point < segment.to(); point++) {
                taken[point] &= ~register.bit();
            }
        }
        setOwner(bundle, register, null);
    }

    private void setOwner(Bundle bundle, Register register, @Nullable Bundle owner) {
        @Nullable Bundle[] row = owners[register.number()];
        if (row == null) {
            row = new Bundle[taken.length];
            owners[register.number()] = row;
        }
        for (Segment segment : bundle.segments) {
            Arrays.fill(row, segment.from(), segment.to(), owner);
            noteChange(register.bit(), segment.from(), segment.to());
        }
    }

    private static void add(long[] sets, Bundle bundle, long registers) {
        for (Segment segment : bundle.segments) {
            for (int point = segment.from(); point < segment.to(); point++) {
                sets[point] |= registers;
            }
        }
    }

    private static long union(long[] sets, Bundle bundle) {
        long union = 0;
        for (Segment segment : bundle.segments) {
            for (int point = segment.from(); point < segment.to(); point++) {
                union |= sets[point];
            }
        }
        return union;
    }
}
