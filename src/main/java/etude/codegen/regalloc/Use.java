package etude.codegen.regalloc;

import etude.codegen.machine.Register;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point at which a value is read or written, with what that means for the choice of its register. */
final class Use implements Comparable<Use> {
    final LiveRange range;
    final int point;
    final boolean isWrite;

    /** How often a load or a store would run if the value were in memory here. */
    double cost;

    boolean needsRegister;

    /** The register that the instruction requires here, if it requires one. */
    @Nullable
    Register fixedRegister;

    /** A use of another value whose register, once it has one, would save a move here. */
    @Nullable
    Use partner;

    /** How often the move would run that is saved by following the {@link #hint}. */
    double saving;

    /** The bundle to which this use currently belongs. */
    @Nullable
    Bundle bundle;

    Use(LiveRange range, int point, boolean isWrite) {
        this.range = range;
        this.point = point;
        this.isWrite = isWrite;
    }

    static double totalCost(List<Use> uses) {
        double total = 0;
        for (Use use : uses) {
            total += use.cost;
        }
        return total;
    }

    /** The register hint: a register that the allocator should prefer, because it would save a move here. */
    @Nullable
    Register hint() {
        return partner != null && partner.bundle != null ? partner.bundle.register : fixedRegister;
    }

    @Override
    public int compareTo(Use other) {
        return Integer.compare(point, other.point);
    }
}
