package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.Register;
import etude.codegen.machine.StackSlot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides where the spill code goes that stores a value to its spill slot.
 *
 * <p>An SSA value never changes, so one store serves for all the spills that it dominates. It goes into the coldest
 * (least often executed) block that comes after the definition and dominates them all. If the separate stores together
 * run less often than that block, as on rare paths, they are kept instead.
 */
final class SpillPlacement {
    private final ProgramPoints points;
    private final ArrayList<PendingMove> kept = new ArrayList<>();

    private SpillPlacement(ProgramPoints points) {
        this.points = points;
    }

    /** Returns the moves with as few spill stores as possible. */
    static List<PendingMove> minimize(List<PendingMove> pending, List<LiveRange> ranges, ProgramPoints points) {
        SpillPlacement placement = new SpillPlacement(points);
        Map<LiveRange, List<PendingMove>> spills = new HashMap<>();
        for (PendingMove move : pending) {
            if (isSpill(move)) {
                spills.computeIfAbsent(move.range(), key -> new ArrayList<>()).add(move);
            } else {
                placement.kept.add(move);
            }
        }
        for (LiveRange range : ranges) {
            if (range.spillLocation == null || !range.isRead() || startsSpilled(range)) {
                continue;
            }
            if (range.isSpilledEverywhere) {
                placement.storeAfter(range.start, range);
            } else if (spills.containsKey(range)) {
                placement.choose(range, spills.get(range));
            }
        }
        return placement.kept;
    }

    /** Whether the move stores a value to its spill slot, other than as a part of defining it there. */
    private static boolean isSpill(PendingMove move) {
        return move.to().equals(move.range().spillLocation) && move.point() != move.range().start;
    }

    private static boolean startsSpilled(LiveRange range) {
        return range.isConstant()
                || range.fixedDefinition instanceof StackSlot
                || !(range.locationAt(range.start) instanceof Register);
    }

    private void choose(LiveRange range, List<PendingMove> spills) {
        Collections.sort(spills);
        double cost = 0;
        for (PendingMove spill : spills) {
            cost += points.blockAt(spill.point()).moveCost();
        }
        MachineBlock site = coldestBetween(points.blockAt(range.start), commonDominator(spills));
        if (cost < site.moveCost()) {
            kept.addAll(spills);
        } else if (points.blockAt(spills.get(0).point()) == site) {
            kept.add(spills.get(0));
        } else {
            storeAfter(Math.max(range.start, points.start(site)), range);
        }
    }

    // Latest first, so that along a chain of blocks each step climbs only a little.
    private MachineBlock commonDominator(List<PendingMove> spills) {
        MachineBlock common = points.blockAt(spills.get(spills.size() - 1).point());
        for (int i = spills.size() - 2; i >= 0; i--) {
            MachineBlock other = points.blockAt(spills.get(i).point());
            while (other != common) {
                if (other.index() > common.index()) {
                    other = other.dominator();
                } else {
                    common = common.dominator();
                }
            }
        }
        return common;
    }

    /**
     * The coldest block on the way up the dominator tree from {@code last} to {@code first}, and of equals the latest.
     */
    private static MachineBlock coldestBetween(MachineBlock first, MachineBlock last) {
        MachineBlock coldest = last;
        MachineBlock block = last;
        while (block != first) {
            block = block.dominator();
            coldest = block.moveCost() < coldest.moveCost() ? block : coldest;
        }
        return coldest;
    }

    private void storeAfter(int point, LiveRange range) {
        kept.add(new PendingMove(
                ProgramPoints.nextSplitPoint(point),
                range,
                range.locationAt(point),
                requireNonNull(range.spillLocation)));
    }
}
