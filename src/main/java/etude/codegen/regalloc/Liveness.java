package etude.codegen.regalloc;

import etude.codegen.machine.MachineBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Liveness analysis: finds the points at which each value is live, which means that it may still be read later.
 *
 * <p>The textbook solves data-flow equations by iteration. In SSA form that is not needed: a value is live on all paths
 * that lead backward from a use to its one definition (Brandner and others, "Computing Liveness Sets for SSA-Form
 * Programs", 2011).
 *
 * <p>The register pressure at a point is the number of values that are live there. The ranges of n values that are all
 * live at once have n^2 points in total, and most of those values would be spilled anyway. So the most densely used
 * values go first, and a value that would raise the pressure above {@value #PRESSURE_LIMIT} is spilled everywhere at
 * once. That keeps all later steps linear in the size of the function.
 */
final class Liveness {
    private static final int PRESSURE_LIMIT = 64;

    /** A value whose uses lie within so many points is not worth ranking. */
    private static final int SHORT = 100;

    private record Ranked(LiveRange range, double density) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return Double.compare(other.density, density);
        }
    }

    private final ProgramPoints points;

    /** For each instruction, the register pressure in the gap before it. */
    private final int[] pressure;

    /** The blocks in which the current value is live, and for each block the point up to which it is; otherwise 0. */
    private final ArrayList<MachineBlock> reached = new ArrayList<>();

    private final int[] ends;

    private Liveness(ProgramPoints points) {
        this.points = points;
        pressure = new int[points.count() / ProgramPoints.PER_INSTRUCTION];
        ends = new int[points.blocks().size()];
    }

    static void compute(List<LiveRange> ranges, ProgramPoints points) {
        Liveness liveness = new Liveness(points);
        List<Ranked> longer = new ArrayList<>();
        for (LiveRange range : ranges) {
            if (range.start == LiveRange.UNDEFINED) {
                range.isSpilledEverywhere = range.isRead();
            } else if (!range.isRead()) {
                coverUnreadResult(range);
            } else if (range.lastRead - range.start < SHORT) {
                liveness.cover(range);
            } else {
                longer.add(new Ranked(range, Use.totalCost(range.uses) / (range.lastRead - range.start)));
            }
        }
        Collections.sort(longer);
        for (Ranked ranked : longer) {
            liveness.cover(ranked.range());
        }
    }

    // An instruction has to put its result somewhere. A parameter or a fixed result that is never read needs no
    // location.
    private static void coverUnreadResult(LiveRange range) {
        if (range.start != ProgramPoints.gap(range.start)) {
            range.segments.add(new Segment(range, range.start, ProgramPoints.nextGap(range.start)));
        }
    }

    private void cover(LiveRange range) {
        if (explore(range)) {
            collectSegments(range);
        } else {
            range.isSpilledEverywhere = true;
        }
        for (MachineBlock block : reached) {
            ends[block.index()] = 0;
        }
        reached.clear();
    }

    /** Follows the value back from its uses. Returns false if the register pressure reaches the limit on the way. */
    private boolean explore(LiveRange range) {
        for (Use use : range.uses) {
            if (!use.isWrite && !extend(range, points.blockAt(use.point), use.point + 1)) {
                return false;
            }
        }
        MachineBlock definingBlock = points.blockAt(range.start);
        for (int i = 0; i < reached.size(); i++) {
            if (reached.get(i) == definingBlock) {
                continue;
            }
            if (reached.get(i).index() < definingBlock.index()) {
                throw new IllegalStateException("the definition of " + range.value + " does not dominate a use");
            }
            for (MachineBlock predecessor : reached.get(i).predecessors()) {
                if (!extend(range, predecessor, points.end(predecessor))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean extend(LiveRange range, MachineBlock block, int end) {
        int known = ends[block.index()];
        if (known == 0) {
            reached.add(block);
            known = startIn(block, range);
        }
        ends[block.index()] = Math.max(known, end);
        int firstGap = known == ProgramPoints.gap(known) ? known : ProgramPoints.nextGap(known);
        for (int gap = firstGap; gap < end; gap += ProgramPoints.PER_INSTRUCTION) {
            if (pressure[gap / ProgramPoints.PER_INSTRUCTION]++ >= PRESSURE_LIMIT) {
                return false;
            }
        }
        return true;
    }

    // A definition dominates the blocks in which its value is live, so it comes before all but its own.
    private int startIn(MachineBlock block, LiveRange range) {
        return Math.max(points.start(block), range.start);
    }

    private void collectSegments(LiveRange range) {
        int[] indexes = new int[reached.size()];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = reached.get(i).index();
        }
        Arrays.sort(indexes);
        int from = range.start;
        int to = from;
        for (int index : indexes) {
            int start = startIn(points.blocks().get(index), range);
            if (start > to) {
                range.segments.add(new Segment(range, from, to));
                from = start;
            }
            to = ends[index];
        }
        range.segments.add(new Segment(range, from, to));
    }
}
