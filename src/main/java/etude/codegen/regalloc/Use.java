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

    /** A register that would save a move here. */
    @Nullable
    Register wish;

    /** A use of another value whose register, once it has one, would save a move here. */
    @Nullable
    Use partner;

    /** How often the move would run that the wish or the partner's register saves. */
    double saving;

    /** The bundle that has this use now. */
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

    /** The register that would save a move here, as things stand. */
    @Nullable
    Register hint() {
        return partner != null && partner.bundle != null ? partner.bundle.register : wish;
    }

    @Override
    public int compareTo(Use other) {
        return Integer.compare(point, other.point);
    }
}
