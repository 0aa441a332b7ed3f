package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Register;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which registers are taken at each point, and by whom. A set of registers is a {@code long} with a bit for each. */
final class Occupancy {
    private final long[] taken;

    /** Those of the taken registers that an instruction claims. */
    private final long[] reserved;

    /** The registers that some bundle, with or without a register so far, would like to have at each point. */
    private final long[] wished;

    /** For each register that has been given out, its bundle at each point. */
    private final @Nullable Bundle[] @Nullable [] owners = new Bundle[Long.SIZE][];

    Occupancy(ProgramPoints points) {
        taken = new long[points.count()];
        reserved = new long[points.count()];
        wished = new long[points.count()];
    }

    /** Keeps registers from all bundles at one point, because an instruction claims them there. */
    void reserve(long registers, int point) {
        taken[point] |= registers;
        reserved[point] |= registers;
    }

    void noteWish(Bundle bundle, long registers) {
        add(wished, bundle, registers);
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

    long wishedDuring(Bundle bundle) {
        return union(wished, bundle);
    }

    /** What it takes to free the register at a point: nothing, outweighing its bundle, or the impossible. */
    double priceAt(Register register, int point) {
        if ((taken[point] & register.bit()) == 0) {
            return 0;
        }
        Bundle owner = ownerAt(register, point);
        return owner == null ? Double.POSITIVE_INFINITY : owner.weight;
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
