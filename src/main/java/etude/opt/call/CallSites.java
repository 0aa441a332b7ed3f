package etude.opt.call;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.RecordType;
import etude.ir.Value;
import etude.ir.analysis.CallGraph;
import etude.ir.analysis.Loops;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The direct calls of a program, and an estimate of what inlining each would gain. Scheifler, "An Analysis of Inline
 * Substitution for a Structured Programming Language", 1977.
 *
 * <p>The inlining benefit is the size, in instructions, of the largest callee that is worth a copy. It grows with the
 * loops around the call, and with the arguments that later passes could make use of.
 */
final class CallSites {
    /** The benefit of a call in no loop, in one loop, and in more. */
    private static final List<Integer> BENEFIT_BY_DEPTH = List.of(30, 80, 130);

    /** Operations on a constant are folded, and the length of a new array decides its bounds checks. */
    private static final int KNOWN_ARGUMENT = 5;

    /** Once no call takes a new record, scalar replacement can keep its fields in registers. */
    private static final int NEW_RECORD_ARGUMENT = 20;

    /**
     * A call of a known function. Sites are ordered with the most frequent first.
     *
     * @param depth 0 for a call in no loop; else the number of loops around it, with those around its caller's calls
     */
    record Site(Instruction call, Function callee, int depth) implements Comparable<Site> {
        int benefit() {
            int benefit = BENEFIT_BY_DEPTH.get(Math.min(depth, BENEFIT_BY_DEPTH.size() - 1));
            for (Value argument : call.arguments()) {
                if (isNewRecord(argument)) {
                    benefit += NEW_RECORD_ARGUMENT;
                } else if (argument instanceof Constant || isAllocation(argument)) {
                    benefit += KNOWN_ARGUMENT;
                }
            }
            return benefit;
        }

        @Override
        public int compareTo(Site other) {
            return Integer.compare(other.depth, depth);
        }
    }

    private final Map<Function, List<Site>> sites = new HashMap<>();

    /** The most loops that are known to be around a call of each function. */
    private final Map<Function, Integer> entryDepths = new HashMap<>();

    CallSites(Program program, CallGraph graph) {
        Map<Function, List<Site>> local = program.mapFunctions(CallSites::findSites);
        List<Function> bottomUp = graph.bottomUp();
        for (int i = bottomUp.size() - 1; i >= 0; i--) {
            Function caller = bottomUp.get(i);
            sites.put(caller, withEntryDepth(requireNonNull(local.get(caller)), entryDepths.getOrDefault(caller, 0)));
        }
    }

    /** The depths count only the caller's own loops. */
    private static List<Site> findSites(Function caller) {
        List<Site> found = new ArrayList<>();
        @Nullable Loops loops = null;
        for (Block block : caller.blocks()) {
            for (Instruction instruction : block.instructions()) {
                Function callee = instruction.callee();
                if (callee != null) {
                    loops = loops == null ? Loops.of(caller) : loops;
                    found.add(new Site(instruction, callee, loops.depth(block)));
                }
            }
        }
        return found;
    }

    private List<Site> withEntryDepth(List<Site> local, int entryDepth) {
        List<Site> found = new ArrayList<>();
        for (Site site : local) {
            int depth = entryDepth + site.depth();
            entryDepths.merge(site.callee(), depth, Math::max);
            found.add(new Site(site.call(), site.callee(), site.depth() == 0 ? 0 : depth));
        }
        found.sort(null);
        return found;
    }

    /** The calls that a function had when this analysis was made, in order. */
    List<Site> in(Function caller) {
        return requireNonNull(sites.get(caller));
    }

    static boolean passesNewRecord(Instruction call) {
        for (Value argument : call.arguments()) {
            if (isNewRecord(argument)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNewRecord(Value value) {
        return isAllocation(value) && value.type() instanceof RecordType;
    }

    private static boolean isAllocation(Value value) {
        return value instanceof Instruction instruction && instruction.opcode().isAllocation();
    }
}
