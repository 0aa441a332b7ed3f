package etude.codegen.regalloc;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineFunction;
import java.util.List;

/**
 * A global, priority-based register allocator that splits live ranges.
 *
 * <ol>
 *   <li>{@link ProgramPoints} numbers the places in the function, and {@link Constraints} notes who wants each value where.
 *   <li>{@link Liveness} finds the points at which each value is live: its {@link LiveRange}, which may have holes.
 *   <li>{@link Coalescer} joins ranges that a move would connect into {@link Bundle}s, hottest move first.
 *   <li>{@link Assigner} takes the bundles longest first. Each gets a free register, or evicts cheaper bundles, or is
 *       cut up by the {@link LiveRangeSplitter} where moves cost least, or at last is spilled.
 *   <li>{@link SpillSlots} finds a stack slot for each value that is out of the registers somewhere.
 *   <li>{@link Resolver} finds where values change their places, {@link SpillStores} drops the stores that are not needed,
 *       and {@link MoveInserter} puts the remaining moves in order.
 * </ol>
 *
 * <p>The plan is that of Chow and Hennessy, "The Priority-Based Coloring Approach to Register Allocation", 1990, in the
 * form that LLVM's Greedy allocator and regalloc2 gave it. It succeeds whenever each single instruction has enough
 * registers for its own operands, and it sets no register aside for itself.
 */
public final class RegisterAllocator {
    private RegisterAllocator() {}

    public static Allocation allocate(MachineFunction function, Machine machine) {
        ProgramPoints points = new ProgramPoints(function);
        Occupancy occupancy = new Occupancy(points);
        Constraints demands = new Constraints(function, points, occupancy);
        Liveness.compute(demands.ranges(), points);
        List<Bundle> bundles = Coalescer.bundle(demands.ranges(), demands.affinities());
        new Assigner(machine, points, occupancy).assign(bundles);

        Allocation allocation = new Allocation(function);
        SpillSlots.assign(bundles, allocation);
        List<Transfer> transfers = new Resolver(points, demands.ranges(), allocation).resolve();
        transfers = SpillStores.minimize(transfers, demands.ranges(), points);
        new MoveInserter(machine, points, occupancy, allocation).insert(transfers);
        for (LiveRange range : demands.ranges()) {
            range.describe(allocation.stays());
        }
        return allocation;
    }
}
