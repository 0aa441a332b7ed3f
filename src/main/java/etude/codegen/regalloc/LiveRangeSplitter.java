package etude.codegen.regalloc;

import etude.codegen.machine.Machine;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterSet;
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
        List<Register> registers = machine.registers(bundle.registerClass);
        double[] costs = interferenceCosts(registers, bundle);
        Register best = registers.get(0);
        for (Register register : registers) {
            if (costs[register.number()] < costs[best.number()]) {
                best = register;
            }
        }
        return best;
    }

    /** By the number of each register, how often the value would have to leave it or be used outside it. */
    private double[] interferenceCosts(List<Register> registers, Bundle bundle) {
        double[] costs = new double[Long.SIZE];
        long all = RegisterSet.of(registers).bits();
        for (Use use : bundle.uses) {
            charge(costs, blockedAmong(all, use.point, bundle), use.cost);
        }
        for (Segment segment : bundle.segments) {
            long blocked = 0;
            for (int point = segment.from(); point < segment.to(); point++) {
                long changed = point == segment.from() ? all : all & interference.changesAt(point);
                if (changed != 0) {
                    long nowBlocked = blockedAmong(changed, point, bundle);
                    charge(costs, nowBlocked & ~blocked, points.blockAt(point).frequency());
                    blocked = (blocked & ~changed) | nowBlocked;
                }
            }
        }
        return costs;
    }

    private long blockedAmong(long registers, int point, Bundle bundle) {
        return interference.heldAgainst(bundle.weight, registers, point);
    }

    private static void charge(double[] costs, long registers, double cost) {
        for (long rest = registers; rest != 0; rest &= rest - 1) {
            costs[Long.numberOfTrailingZeros(rest)] += cost;
        }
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
