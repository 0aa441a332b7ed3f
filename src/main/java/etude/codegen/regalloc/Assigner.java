package etude.codegen.regalloc;

import etude.codegen.machine.Machine;
import etude.codegen.machine.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The allocator's main loop, which decides for each point of each value whether it has a register, and which.
 *
 * <p>Long bundles go first, since short ones can fill the gaps between them. A bundle takes a free register, or evicts
 * bundles that are all lighter than itself. If it can do neither, it waits until the others have had their turn, so
 * that the splitter sees all that is in its way. Its parts then start afresh. A bundle that cannot be split is spilled,
 * and leaves a temporary for each instruction that needs the value in a register.
 *
 * <p>The loop ends because a bundle is evicted and cut only a bounded number of times, and because a temporary
 * outweighs everything but the other temporaries of its own instruction.
 */
final class Assigner {
    private static final int MOST_EVICTIONS = 4;

    private record Entry(Bundle bundle, double priority, int serial) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int order = Double.compare(other.priority, priority);
            return order != 0 ? order : Integer.compare(serial, other.serial);
        }
    }

    private final Machine machine;
    private final Occupancy occupancy;
    private final LiveRangeSplitter splitter;
    private final Queue<Entry> fresh = new PriorityQueue<>();
    private final Queue<Entry> waiting = new PriorityQueue<>();
    private final List<Bundle> all = new ArrayList<>();
    private final double[] savings = new double[Long.SIZE];
    private int serial;

    Assigner(Machine machine, ProgramPoints points, Occupancy occupancy) {
        this.machine = machine;
        this.occupancy = occupancy;
        splitter = new LiveRangeSplitter(machine, points, occupancy);
    }

    /** Fills in the tenancies of all live ranges, and marks the bundles that need a home. */
    void assign(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            if (bundle.segments.isEmpty()) {
                spill(bundle);
            } else {
                noteWishes(bundle);
                add(bundle);
            }
        }
        while (!fresh.isEmpty() || !waiting.isEmpty()) {
            boolean hasWaited = fresh.isEmpty();
            Bundle bundle = (hasWaited ? waiting : fresh).remove().bundle();
            if (tryToPlace(bundle)) {
                continue;
            }
            if (bundle.isTemporary) {
                throw new IllegalStateException("an instruction needs more registers than the machine has");
            } else if (hasWaited) {
                splitOrSpill(bundle);
            } else {
                waiting.add(new Entry(bundle, bundle.weight, serial++));
            }
        }
        recordTenancies();
    }

    private void noteWishes(Bundle bundle) {
        long wishes = 0;
        for (Use use : bundle.uses) {
            wishes |= use.wish == null ? 0 : use.wish.bit();
        }
        if (wishes != 0) {
            occupancy.noteWish(bundle, wishes);
        }
    }

    private void add(Bundle bundle) {
        all.add(bundle);
        enqueue(bundle);
    }

    private void enqueue(Bundle bundle) {
        fresh.add(new Entry(bundle, bundle.length, serial++));
    }

    private boolean tryToPlace(Bundle bundle) {
        if (bundle.evictions > MOST_EVICTIONS && !bundle.isTemporary) {
            return false;
        }
        Register register = bestFreeRegister(bundle);
        if (register == null) {
            register = cheapestToFree(bundle);
            if (register == null) {
                return false;
            }
            evict(register, bundle);
        }
        occupancy.assign(bundle, register);
        return true;
    }

    /** The register that saves most moves; failing that, one that will not cost another bundle a move. */
    private @Nullable Register bestFreeRegister(Bundle bundle) {
        long taken = occupancy.takenDuring(bundle);
        Register best = bestHint(bundle, taken);
        if (best != null) {
            return best;
        }
        List<Register> registers = machine.registers(bundle.registerClass);
        Register unwished = firstOutside(taken | occupancy.wishedDuring(bundle), registers);
        return unwished != null ? unwished : firstOutside(taken, registers);
    }

    private @Nullable Register bestHint(Bundle bundle, long taken) {
        Register best = null;
        long seen = 0;
        for (Use use : bundle.uses) {
            Register hint = use.hint();
            if (hint == null || (taken & hint.bit()) != 0) {
                continue;
            }
            savings[hint.number()] = use.saving + ((seen & hint.bit()) == 0 ? 0 : savings[hint.number()]);
            seen |= hint.bit();
            if (best == null || savings[hint.number()] > savings[best.number()]) {
                best = hint;
            }
        }
        return best == null && bundle.hint != null && (taken & bundle.hint.bit()) == 0 ? bundle.hint : best;
    }

    static @Nullable Register firstOutside(long set, List<Register> registers) {
        for (Register register : registers) {
            if ((set & register.bit()) == 0) {
                return register;
            }
        }
        return null;
    }

    /** The register whose heaviest bundle in the way is lightest, provided that it is lighter than this one. */
    private @Nullable Register cheapestToFree(Bundle bundle) {
        Register cheapest = null;
        double limit = bundle.weight;
        long reserved = occupancy.reservedDuring(bundle);
        for (Register register : machine.registers(bundle.registerClass)) {
            double price = (reserved & register.bit()) == 0 ? price(register, bundle, limit) : limit;
            if (price < limit) {
                cheapest = register;
                limit = price;
            }
        }
        return cheapest;
    }

    private double price(Register register, Bundle bundle, double limit) {
        double price = 0;
        for (Segment segment : bundle.segments) {
            for (int point = segment.from(); point < segment.to(); point++) {
                price = Math.max(price, occupancy.priceAt(register, point));
                if (price >= limit) {
                    return price;
                }
            }
        }
        return price;
    }

    private void evict(Register register, Bundle newcomer) {
        for (Segment segment : newcomer.segments) {
            for (int point = segment.from(); point < segment.to(); point++) {
                Bundle owner = occupancy.ownerAt(register, point);
                if (owner != null) {
                    occupancy.release(owner);
                    owner.evictions++;
                    enqueue(owner);
                }
            }
        }
    }

    private void splitOrSpill(Bundle bundle) {
        List<Bundle> parts = splitter.split(bundle);
        if (parts.isEmpty()) {
            spill(bundle);
        }
        for (Bundle part : parts) {
            // A part without uses only carries a value between its neighbours, which after a second cut may be spilled.
            boolean isPointless = part.weight == 0
                    && (part.generation > 1 || part.segments.get(0).range().isConstant());
            if (isPointless) {
                spill(part);
            } else {
                add(part);
            }
        }
    }

    private void spill(Bundle bundle) {
        bundle.origin.needsHome = true;
        List<Use> uses = bundle.uses;
        int first = 0;
        while (first < uses.size()) {
            Use use = uses.get(first);
            int next = first;
            int end = 0;
            for (; next < uses.size() && isSameOccasion(use, uses.get(next)); next++) {
                end = uses.get(next).needsRegister ? uses.get(next).point + 1 : end;
            }
            if (end > 0) {
                int from = Math.max(ProgramPoints.early(use.point), use.range.start);
                add(bundle.temporary(new Segment(use.range, from, end), uses.subList(first, next)));
            }
            first = next;
        }
    }

    private static boolean isSameOccasion(Use a, Use b) {
        return a.range == b.range && ProgramPoints.nextCut(a.point) == ProgramPoints.nextCut(b.point);
    }

    private void recordTenancies() {
        for (Bundle bundle : all) {
            if (bundle.register != null) {
                for (Segment segment : bundle.segments) {
                    segment.range().tenancies.add(new LiveRange.Tenancy(segment.from(), segment.to(), bundle.register));
                }
            }
        }
    }
}
