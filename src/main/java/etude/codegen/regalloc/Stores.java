package etude.codegen.regalloc;

import etude.codegen.machine.Register;
import etude.codegen.machine.StackSlot;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides when a value is stored to its home.
 *
 * <p>An SSA value never changes, so one store just after its definition serves for every later spill. That is chosen
 * unless the stores at the spills themselves run less often, as on a rare path.
 */
final class Stores {
    private Stores() {}

    static List<Transfer> minimize(List<Transfer> transfers, List<LiveRange> ranges, Points points) {
        double[] spillCosts = new double[ranges.size()];
        for (Transfer transfer : transfers) {
            if (isSpill(transfer)) {
                spillCosts[transfer.range().value.id()] +=
                        points.blockAt(transfer.point()).moveCost();
            }
        }
        List<Transfer> kept = new ArrayList<>();
        boolean[] isAlwaysHome = new boolean[ranges.size()];
        for (LiveRange range : ranges) {
            int id = range.value.id();
            if (range.home == null || !range.isRead()) {
                continue;
            }
            if (startsAtHome(range)) {
                isAlwaysHome[id] = true;
            } else if (range.isConfined
                    || spillCosts[id] >= points.blockAt(range.start).frequency()) {
                isAlwaysHome[id] = true;
                kept.add(new Transfer(Points.nextCut(range.start), range, range.locationAt(range.start), range.home));
            }
        }
        for (Transfer transfer : transfers) {
            if (!isSpill(transfer) || !isAlwaysHome[transfer.range().value.id()]) {
                kept.add(transfer);
            }
        }
        return kept;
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
}
