package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Machine;
import etude.codegen.machine.Register;
import java.util.List;

/**
 * Live-range splitting: divides a bundle that fits no register into parts, of which some may fit. This class chooses
 * the points to avoid, and the {@link SplitGraph} then finds where to split.
 *
 * <p>There are two strategies. The first picks the register with the least interference, and avoids the calls that
 * clobber it and the bundles of higher spill weight that hold it. The second avoids everything but the deepest loops
 * that use the value. The parts in those loops may then have enough spill weight to evict values that are live there
 * but not used.
 */
final class LiveRangeSplitter {
    private static final int MAX_SPLIT_DEPTH = 5;

    private final Machine machine;
    private final ProgramPoints points;
    private final InterferenceMatrix interference;

    LiveRangeSplitter(Machine machine, ProgramPoints points, InterferenceMatrix interference) {
        this.machine = machine;
        this.points = points;
        this.interference = interference;
    }

    /** The parts of the bundle, or none if no part would be worth a register. */
    List<Bundle> split(Bundle bundle) {
        if (bundle.splitDepth >= MAX_SPLIT_DEPTH || bundle.weight == 0) {
            return List.of();
        }
        // What is left after a split around interference is mostly blocked, so a second such split would gain little.
        boolean loopsFirst = bundle.splitDepth > 0;
        List<Bundle> parts = loopsFirst ? aroundLoops(bundle) : aroundInterference(bundle);
        if (parts.isEmpty()) {
            return loopsFirst ? aroundInterference(bundle) : aroundLoops(bundle);
        }
        return parts;
    }

    private List<Bundle> aroundInterference(Bundle bundle) {
        Register register = leastInterfering(bundle);
        bundle.hint = register;
        return new SplitGraph(bundle, points, point -> isBlocked(register, point, bundle)).split();
    }

    private boolean isBlocked(Register register, int point, Bundle bundle) {
        return interference.evictionCostAt(register, point) >= bundle.weight;
    }

    private Register leastInterfering(Bundle bundle) {
        Register best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Register register : machine.registers(bundle.registerClass)) {
            double cost = interferenceCost(register, bundle, least);
            if (cost < least) {
                best = register;
                least = cost;
            }
        }
        return requireNonNull(best);
    }

    /** How often the value would have to leave the register or be used outside it. Gives up on reaching the limit. */
    private double interferenceCost(Register register, Bundle bundle, double limit) {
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
        return new SplitGraph(bundle, points, point -> points.blockAt(point).loopDepth() < depth).split();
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
