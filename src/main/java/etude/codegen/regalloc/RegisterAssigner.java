package etude.codegen.regalloc;

import etude.codegen.machine.Machine;
import etude.codegen.machine.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The allocator's main loop, which assigns registers and makes the spilling decisions. Spilling a value means keeping
 * it in memory because no register is free for it.
 *
 * <p>Long bundles go first, since short ones can fill the gaps between them. A bundle takes a free register, or evicts
 * bundles that all have a lower spill weight. If it can do neither, it is deferred until the queue is empty, so that
 * the splitter sees all the interference. The parts of a split bundle go back into the queue. A bundle that cannot be
 * split is spilled, and leaves a short temporary bundle at each instruction that needs the value in a register.
 *
 * <p>The loop ends because a bundle is evicted and split only a bounded number of times, and because a temporary has a
 * higher spill weight than everything but the other temporaries of its own instruction.
 */
final class RegisterAssigner {
    private static final int MAX_EVICTIONS = 4;

    private record Entry(Bundle bundle, double priority, int serial) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int order = Double.compare(other.priority, priority);
            return order != 0 ? order : Integer.compare(serial, other.serial);
        }
    }

    private final Machine machine;
    private final InterferenceMatrix interference;
    private final LiveRangeSplitter splitter;
    private final Queue<Entry> queue = new PriorityQueue<>();
    private final Queue<Entry> deferred = new PriorityQueue<>();
    private final ArrayList<Bundle> all = new ArrayList<>();
    private final double[] savings = new double[Long.SIZE];
    private int serial;

    RegisterAssigner(Machine machine, ProgramPoints points, InterferenceMatrix interference) {
        this.machine = machine;
        this.interference = interference;
        splitter = new LiveRangeSplitter(machine, points, interference);
    }

    /** Fills in the assignments of all live ranges, and marks the bundles that are spilled. */
    void assign(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            if (bundle.segments.isEmpty()) {
                spill(bundle);
            } else {
                addHints(bundle);
                add(bundle);
            }
        }
        while (!queue.isEmpty() || !deferred.isEmpty()) {
            boolean wasDeferred = queue.isEmpty();
            Bundle bundle = (wasDeferred ? deferred : queue).remove().bundle();
            if (tryToAssign(bundle)) {
                continue;
            }
            if (bundle.isTemporary) {
                throw new IllegalStateException("an instruction needs more registers than the machine has");
            } else if (wasDeferred) {
                splitOrSpill(bundle);
            } else {
                deferred.add(new Entry(bundle, bundle.weight, serial++));
            }
        }
        recordAssignments();
    }

    private void addHints(Bundle bundle) {
        long hints = 0;
        for (Use use : bundle.uses) {
            hints |= use.fixedRegister == null ? 0 : use.fixedRegister.bit();
        }
        if (hints != 0) {
            interference.addHints(bundle, hints);
        }
    }

    private void add(Bundle bundle) {
        all.add(bundle);
        enqueue(bundle);
    }

    private void enqueue(Bundle bundle) {
        queue.add(new Entry(bundle, bundle.length, serial++));
    }

    private boolean tryToAssign(Bundle bundle) {
        if (bundle.evictions > MAX_EVICTIONS && !bundle.isTemporary) {
            return false;
        }
        Register register = bestFreeRegister(bundle);
        if (register == null) {
            register = cheapestToEvict(bundle);
            if (register == null) {
                return false;
            }
            evict(register, bundle);
        }
        interference.assign(bundle, register);
        return true;
    }

    /** The free register that saves the most moves. If none saves any, one that is not the hint of another bundle. */
    private @Nullable Register bestFreeRegister(Bundle bundle) {
        long taken = interference.takenDuring(bundle);
        Register best = bestHint(bundle, taken);
        if (best != null) {
            return best;
        }
        List<Register> registers = machine.registers(bundle.registerClass);
        Register unhinted = firstOutside(taken | interference.hintedDuring(bundle), registers);
        return unhinted != null ? unhinted : firstOutside(taken, registers);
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

    /** The register whose interfering bundles have the lowest maximum spill weight, if that is below this bundle's. */
    private @Nullable Register cheapestToEvict(Bundle bundle) {
        Register cheapest = null;
        double limit = bundle.weight;
        long reserved = interference.reservedDuring(bundle);
        for (Register register : machine.registers(bundle.registerClass)) {
            double cost = (reserved & register.bit()) == 0 ? evictionCost(register, bundle, limit) : limit;
            if (cost < limit) {
                cheapest = register;
                limit = cost;
            }
        }
        return cheapest;
    }

    private double evictionCost(Register register, Bundle bundle, double limit) {
        double cost = 0;
        for (Segment segment : bundle.segments) {
            for (int point = segment.from(); point < segment.to(); point++) {
                cost = Math.max(cost, interference.evictionCostAt(register, point));
                if (cost >= limit) {
                    return cost;
                }
            }
        }
        return cost;
    }

    private void evict(Register register, Bundle bundle) {
        for (Segment segment : bundle.segments) {
            for (int point = segment.from(); point < segment.to(); point++) {
                Bundle owner = interference.ownerAt(register, point);
                if (owner != null) {
                    interference.release(owner);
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
            // A part without uses only carries a value between its neighbours. After a second split these may be
            // spilled themselves, and a constant can be rematerialized instead.
            boolean isNotWorthARegister = part.weight == 0
                    && (part.splitDepth > 1 || part.segments.get(0).range().isConstant());
            if (isNotWorthARegister) {
                spill(part);
            } else {
                add(part);
            }
        }
    }

    private void spill(Bundle bundle) {
        bundle.original.isSpilled = true;
        List<Use> uses = bundle.uses;
        int first = 0;
        while (first < uses.size()) {
            Use use = uses.get(first);
            int next = first;
            int end = 0;
            for (; next < uses.size() && canShareTemporary(use, uses.get(next)); next++) {
                end = uses.get(next).needsRegister ? uses.get(next).point + 1 : end;
            }
            if (end > 0) {
                int from = Math.max(ProgramPoints.early(use.point), use.range.start);
                add(bundle.temporary(new Segment(use.range, from, end), uses.subList(first, next)));
            }
            first = next;
        }
    }

    private static boolean canShareTemporary(Use a, Use b) {
        return a.range == b.range && ProgramPoints.nextSplitPoint(a.point) == ProgramPoints.nextSplitPoint(b.point);
    }

    private void recordAssignments() {
        for (Bundle bundle : all) {
            if (bundle.register != null) {
                for (Segment segment : bundle.segments) {
                    segment.range()
                            .assignments
                            .add(new LiveRange.Assignment(segment.from(), segment.to(), bundle.register));
                }
            }
        }
    }
}
