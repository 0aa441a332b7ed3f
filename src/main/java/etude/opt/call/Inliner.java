package etude.opt.call;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.CostModel;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import etude.ir.analysis.Loops;
import etude.ir.build.GrowthBudget;
import etude.ir.build.Tidy;
import etude.opt.scalar.ControlFlowCleanUp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inlining, or inline expansion. It chooses the calls to inline in two sweeps of the call graph.
 *
 * <p>The first goes from callees to callers and inlines those that are small for the benefit that {@link CallSites}
 * expects. By then they hold their own small callees. A caller's most frequent calls are the first to get its room.
 * The second goes the other way and inlines functions that have one call left, whatever their size, as that adds no
 * code. Going down, it copies each body once even in a long chain of such functions.
 *
 * <p>A callee's frame is on the stack only during the call. Once inlined, it is a part of every frame of the caller, and
 * a recursion pays for it at each level. So a caller that may recurse takes only callees whose {@link FrameSize} is in
 * proportion to its own.
 *
 * <p>For a just-in-time compiler, a callee with a loop stays a function. Otherwise all hot loops would end up in one
 * method that is called once, and so is entered only by on-stack replacement.
 */
public final class Inliner {
    /** Sizes are in instructions. A callee this small costs no more than the call. */
    private static final int TINY = 8;

    /** Beyond this a function grows only by tiny callees: big functions are slow to compile and short of registers. */
    private static final int MAX_CALLER = 600;

    /** The same limit for a call that is in a loop or keeps a record in memory, unless the caller may recurse. */
    private static final int MAX_CALLER_FOR_COSTLY_CALL = 1200;

    /** The frames that are inlined at one place of a recursive function may be this many times as large as its own. */
    private static final int MAX_FRAME_RATIO = 2;

    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** A block that is still to be searched for calls, and the words that a callee there may add to the frame. */
    private record Pending(Block block, int room) {}

    private final CallGraph graph;
    private final CallCycles cycles;
    private final GrowthBudget budget;
    private final InliningRemarks remarks;
    private final Map<Function, Integer> sizes = new HashMap<>();
    private final Map<Function, Integer> frameSizes = new HashMap<>();
    private final Map<Function, Boolean> loopingFunctions = new HashMap<>();
    private final boolean keepsLoopsApart;

    private Inliner(Program program, InliningRemarks remarks) {
        this.remarks = remarks;
        keepsLoopsApart = program.costModel() == CostModel.JUST_IN_TIME;
        graph = new CallGraph(program);
        cycles = new CallCycles(graph);
        budget = new GrowthBudget(program);
        program.functions().forEach(function -> sizes.put(function, function.size()));
    }

    public static void run(Program program) {
        InliningRemarks remarks = new InliningRemarks(program);
        new Inliner(program, remarks).inlineByBenefit(program);
        finish(program, remarks);
    }

    /** The second sweep alone. */
    public static void runWithoutGrowth(Program program) {
        finish(program, new InliningRemarks(program));
    }

    private static void finish(Program program, InliningRemarks remarks) {
        new Inliner(program, remarks).inlineOnlyCalls();
        DeadFunctions.run(program);
        remarks.explainRemainingCalls();
    }

    private void inlineByBenefit(Program program) {
        CallSites sites = new CallSites(program, graph);
        for (Function caller : graph.bottomUp()) {
            Map<Instruction, Function> chosen = choose(sites.in(caller), caller);
            if (!chosen.isEmpty()) {
                for (Block block : List.copyOf(caller.blocks())) {
                    CallSplicer.splice(block, (call, place) -> chosen.get(call));
                }
                // So that the caller's own callers see its true size.
                ControlFlowCleanUp.run(caller);
                sizes.put(caller, caller.size());
            }
        }
    }

    private Map<Instruction, Function> choose(List<CallSites.Site> sites, Function caller) {
        Map<Instruction, Function> chosen = new HashMap<>();
        int room = roomInFrame(caller);
        for (CallSites.Site site : sites) {
            String obstacle = obstacleTo(site, caller, room);
            if (obstacle == null) {
                budget.spend(size(site.callee()) > TINY ? size(site.callee()) : 0);
                chosen.put(site.call(), accept(site.call(), caller, site.callee()));
            } else {
                remarks.refused(site.call(), obstacle);
            }
        }
        return chosen;
    }

    /** Why a call is not worth a copy of its callee, or null if it is. */
    private @Nullable String obstacleTo(CallSites.Site site, Function caller, int room) {
        Function callee = site.callee();
        if (graph.isRecursive(callee)) {
            return "recursive";
        }
        if (size(callee) <= TINY) {
            return null;
        }
        if (size(callee) > site.benefit()) {
            return "too large (" + size(callee) + " instructions)";
        }
        if (!budget.isLeft()) {
            return "the program has grown too much";
        }
        return lackOfRoom(callee, caller, site.depth() > 0 || CallSites.passesNewRecord(site.call()), room);
    }

    private void inlineOnlyCalls() {
        List<Function> topDown = new ArrayList<>(graph.bottomUp());
        Collections.reverse(topDown);
        Set<Function> absorbed = new HashSet<>();
        for (Function caller : topDown) {
            if (absorbed.contains(caller)) {
                continue;
            }
            int room = roomInFrame(caller);
            Deque<Pending> pending = new ArrayDeque<>();
            caller.blocks().forEach(block -> pending.add(new Pending(block, room)));
            int before = absorbed.size();
            while (!pending.isEmpty()) {
                pending.addAll(absorbCallees(pending.remove(), absorbed));
            }
            if (absorbed.size() > before) {
                Tidy.up(caller);
            }
        }
    }

    /** Returns the blocks that were copied in. A callee of theirs comes on top of the frame that they brought along. */
    private List<Pending> absorbCallees(Pending place, Set<Function> absorbed) {
        Function caller = place.block().function();
        List<Pending> copies = new ArrayList<>();
        CallSplicer.Policy policy = (call, block) -> absorb(call, caller, place.room(), absorbed);
        for (CallSplicer.Copy copy : CallSplicer.splice(place.block(), policy)) {
            int room = place.room() == UNLIMITED ? UNLIMITED : place.room() - frameSize(copy.original());
            copy.blocks().forEach(block -> copies.add(new Pending(block, room)));
        }
        return copies;
    }

    private @Nullable Function absorb(Instruction call, Function caller, int room, Set<Function> absorbed) {
        Function callee = call.callee();
        if (callee == null || callee.equals(caller) || graph.callCount(callee) > 1 || graph.isUsedAsValue(callee)) {
            return null;
        }
        String obstacle = lackOfRoom(callee, caller, CallSites.passesNewRecord(call), room);
        if (obstacle != null) {
            remarks.refused(call, obstacle);
            return null;
        }
        return absorbed.add(callee) ? accept(call, caller, callee) : null;
    }

    /** Why the caller cannot take the callee, or null if it can. */
    private @Nullable String lackOfRoom(Function callee, Function caller, boolean isCostly, int room) {
        if (keepsLoopsApart && hasLoop(callee)) {
            return "the JVM compiles a loop better in a method of its own";
        }
        int limit = isCostly && !cycles.mayRecurse(caller) ? MAX_CALLER_FOR_COSTLY_CALL : MAX_CALLER;
        if (size(caller) + size(callee) > limit) {
            return "the caller would be too large";
        }
        return room == UNLIMITED || frameSize(callee) <= room ? null : "it would enlarge each frame of a recursion";
    }

    /** A recursive caller above {@link #MAX_CALLER} takes only tiny callees in any case, and would be slow to measure. */
    private int roomInFrame(Function caller) {
        return cycles.mayRecurse(caller) && size(caller) <= MAX_CALLER
                ? MAX_FRAME_RATIO * FrameSize.of(caller)
                : UNLIMITED;
    }

    private boolean hasLoop(Function callee) {
        return loopingFunctions.computeIfAbsent(
                callee, key -> !Loops.of(key).innermostFirst().isEmpty());
    }

    private int frameSize(Function callee) {
        return frameSizes.computeIfAbsent(callee, FrameSize::of);
    }

    private Function accept(Instruction call, Function caller, Function callee) {
        remarks.inlined(call);
        sizes.put(caller, size(caller) + size(callee));
        return callee;
    }

    private int size(Function function) {
        return requireNonNull(sizes.get(function));
    }
}
