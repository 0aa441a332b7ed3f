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
 * Decides when a value is stored to its home.
 *
 * <p>An SSA value never changes, so one store serves for all the spills that it dominates. It goes in the coldest block
 * that lies after the definition and dominates them all, unless the spills themselves run less often, as on rare paths.
 */
final class SpillStores {
    private final ProgramPoints points;
    private final List<Transfer> kept = new ArrayList<>();

    private SpillStores(ProgramPoints points) {
        this.points = points;
    }

    /** Returns the transfers with as few stores as will do. */
    static List<Transfer> minimize(List<Transfer> transfers, List<LiveRange> ranges, ProgramPoints points) {
        SpillStores stores = new SpillStores(points);
        Map<LiveRange, List<Transfer>> spills = new HashMap<>();
        for (Transfer transfer : transfers) {
            if (isSpill(transfer)) {
                spills.computeIfAbsent(transfer.range(), key -> new ArrayList<>())
                        .add(transfer);
            } else {
                stores.kept.add(transfer);
            }
        }
        for (LiveRange range : ranges) {
            if (range.home == null || !range.isRead() || startsAtHome(range)) {
                continue;
            }
            if (range.isConfined) {
                stores.storeAfter(range.start, range);
            } else if (spills.containsKey(range)) {
                stores.choose(range, spills.get(range));
            }
        }
        return stores.kept;
    }

    /** Whether the transfer takes a value home, other than as a part of defining it there. */
    private static boolean isSpill(Transfer transfer) {
        return transfer.to().equals(transfer.range().home) && transfer.point() != transfer.range().start;
    }

    private static boolean startsAtHome(LiveRange range) {
        return range.isConstant()
                || range.origin instanceof StackSlot
                || !(range.locationAt(range.start) instanceof Register);
    }

    private void choose(LiveRange range, List<Transfer> spills) {
        Collections.sort(spills);
        double cost = 0;
        for (Transfer spill : spills) {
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
    private MachineBlock commonDominator(List<Transfer> spills) {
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
        kept.add(
                new Transfer(ProgramPoints.nextCut(point), range, range.locationAt(point), requireNonNull(range.home)));
    }
}
