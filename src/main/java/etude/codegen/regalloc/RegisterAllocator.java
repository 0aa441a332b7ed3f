package etude.codegen.regalloc;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineFunction;
import java.util.List;

/**
 * Global register allocation: decides which values are in which registers at each point of a function, and which are
 * spilled to the stack.
 *
 * <ol>
 *   <li>{@link ProgramPoints} numbers the points of the function, and {@link Constraints} collects what each
 *       instruction requires of its operands.
 *   <li>{@link Liveness} finds the {@link LiveRange} of each value, which is the set of points at which it is live.
 *   <li>{@link Coalescer} joins live ranges that a move connects into {@link Bundle}s, so that the move disappears.
 *   <li>{@link RegisterAssigner} takes the bundles from a priority queue. Each gets a free register, or evicts cheaper
 *       bundles, or is split by the {@link LiveRangeSplitter}. Spilling is the last resort.
 *   <li>{@link SpillSlots} gives each spilled value its stack slot.
 *   <li>{@link MoveResolver} finds the copies, spills and reloads that are needed, {@link SpillPlacement} removes
 *       redundant spill stores, and {@link MoveInserter} puts the remaining moves in order.
 *   <li>{@link ReloadElimination} reads a spilled value from a register that happens to hold it still.
 * </ol>
 *
 * <p>Textbooks usually present two other algorithms. Graph colouring builds an interference graph and colours its
 * nodes; this allocator builds no graph, but asks the {@link InterferenceMatrix} which registers are free. Linear scan
 * visits the live ranges in the order in which they start; this allocator visits the longest first, and can undo an
 * earlier choice.
 *
 * <p>The method is that of Chow and Hennessy, "The Priority-Based Coloring Approach to Register Allocation", 1990, in
 * the form that LLVM's Greedy allocator and regalloc2 gave it. It succeeds whenever each single instruction has enough
 * registers for its own operands, and it reserves no scratch register.
 */
public final class RegisterAllocator {
    private RegisterAllocator() {}

    public static Allocation allocate(MachineFunction function, Machine machine) {
        ProgramPoints points = new ProgramPoints(function);
        InterferenceMatrix interference = new InterferenceMatrix(points);
        Constraints constraints = new Constraints(function, points, interference);
        Liveness.compute(constraints.ranges(), points);
        List<Bundle> bundles = Coalescer.bundle(constraints.ranges(), constraints.affinities());
        new RegisterAssigner(machine, points, interference).assign(bundles);

        Allocation allocation = new Allocation(function);
        SpillSlots.assign(bundles, allocation);
        List<PendingMove> pending = new MoveResolver(points, constraints.ranges(), allocation).resolve();
        pending = SpillPlacement.minimize(pending, constraints.ranges(), points);
        new MoveInserter(machine, points, interference, allocation).insert(pending);
        ReloadElimination.run(function, allocation);
        for (LiveRange range : constraints.ranges()) {
            range.addIntervals(allocation.intervals());
        }
        return allocation;
    }
}
