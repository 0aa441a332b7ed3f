package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Machine;
import etude.codegen.machine.Register;
import java.util.List;

/**
 * Decides what to cut out of a bundle that fits no register. The {@link SplitGraph} then finds where to cut.
 *
 * <p>There are two ways. The first picks the register that is least in the way, and cuts out the calls and the heavier
 * bundles that hold it. The second cuts out all but the deepest loops that use the value, whose parts may then be heavy
 * enough to evict what merely lives through those loops.
 */
final class LiveRangeSplitter {
    private static final int MOST_GENERATIONS = 5;

    private final Machine machine;
    private final ProgramPoints points;
    private final Occupancy occupancy;

    LiveRangeSplitter(Machine machine, ProgramPoints points, Occupancy occupancy) {
        this.machine = machine;
        this.points = points;
        this.occupancy = occupancy;
    }

    /** The parts of the bundle, or none if no part would be worth a register. */
    List<Bundle> split(Bundle bundle) {
        if (bundle.generation >= MOST_GENERATIONS || bundle.weight == 0) {
            return List.of();
        }
        // What one cut around conflicts has left over is mostly blocked, so another would gain little.
        boolean loopsFirst = bundle.generation > 0;
        List<Bundle> parts = loopsFirst ? aroundLoops(bundle) : aroundConflicts(bundle);
        if (parts.isEmpty()) {
            return loopsFirst ? aroundConflicts(bundle) : aroundLoops(bundle);
        }
        return parts;
    }

    private List<Bundle> aroundConflicts(Bundle bundle) {
        Register register = leastInTheWay(bundle);
        bundle.hint = register;
        return new SplitGraph(bundle, points, point -> isBlocked(register, point, bundle)).cut();
    }

    private boolean isBlocked(Register register, int point, Bundle bundle) {
        return occupancy.priceAt(register, point) >= bundle.weight;
    }

    private Register leastInTheWay(Bundle bundle) {
        Register best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Register register : machine.registers(bundle.registerClass)) {
            double cost = conflictCost(register, bundle, least);
            if (cost < least) {
                best = register;
                least = cost;
            }
        }
        return requireNonNull(best);
    }

    /** How often the value would have to leave the register or be used outside it. Gives up on reaching the limit. */
    private double conflictCost(Register register, Bundle bundle, double limit) {
        double cost = 0;
        for (Use use : bundle.uses) {
            cost += isBlocked(register, use.point, bundle) ? use.cost : 0;
        }
        for (Segment segment : bundle.segments) {
            boolean wasBlocked = false;
            for (int point = segment.from(); point < segment.to() && cost < limit; point++) {
                boolean isBlocked = isBlocked(register, point, bundle);
                cost += isBlocked && !wasBlocked ? points.blockAt(point).frequency() : 0;
                wasBlocked = isBlocked;
            }
        }
        return cost;
    }

    private List<Bundle> aroundLoops(Bundle bundle) {
        int depth = depthOfDeepestUse(bundle);
        if (depth == 0) {
            return List.of();
        }
        return new SplitGraph(bundle, points, point -> points.blockAt(point).loopDepth() < depth).cut();
    }

    private int depthOfDeepestUse(Bundle bundle) {
        int depth = 0;
        for (Use use : bundle.uses) {
            if (use.cost > 0) {
                depth = Math.max(depth, points.blockAt(use.point).loopDepth());
            }
        }
        return depth;
    }
}
