package etude.opt.call;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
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
 * <p>The first goes from callees to callers and inlines small functions, which by then hold their own small callees.
 * The second goes the other way and inlines functions that have one call left, whatever their size, as that adds no
 * code. Going down, it copies each body once even in a long chain of such functions.
 *
 * <p>A callee's frame is on the stack only during the call. Once inlined, it is a part of every frame of the caller, and
 * a recursion pays for it at each level. So a caller that may recurse takes only callees whose {@link FrameSize} is in
 * proportion to its own.
 */
public final class Inliner {
    /** Sizes are in instructions. A callee this small costs no more than the call. */
    private static final int TINY = 8;

    private static final int SMALL = 30;
    private static final int SMALL_IN_A_LOOP = 80;

    /** Beyond this a function grows only by tiny callees: big functions are slow to compile and short of registers. */
    private static final int MAX_CALLER = 600;

    /** The frames that are inlined at one place of a recursive function may be this many times as large as its own. */
    private static final int MAX_FRAME_RATIO = 2;

    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** A block that is still to be searched for calls, and the words that a callee there may add to the frame. */
    private record Pending(Block block, int room) {}

    private final CallGraph graph;
    private final CallCycles cycles;
    private final GrowthBudget budget;
    private final Map<Function, Integer> sizes = new HashMap<>();
    private final Map<Function, Integer> frameSizes = new HashMap<>();

    private Inliner(Program program) {
        graph = new CallGraph(program);
        cycles = new CallCycles(graph);
        budget = new GrowthBudget(program);
        program.functions().forEach(function -> sizes.put(function, function.size()));
    }

    public static void run(Program program) {
        new Inliner(program).inlineSmallFunctions();
        runWithoutGrowth(program);
    }

    /** The second sweep alone. */
    public static void runWithoutGrowth(Program program) {
        new Inliner(program).inlineOnlyCalls();
        DeadFunctions.run(program);
    }

    private void inlineSmallFunctions() {
        for (Function caller : graph.bottomUp()) {
            Loops loops = Loops.of(caller);
            int room = roomInFrame(caller);
            CallSplicer.Policy policy = (call, block) -> choose(call, caller, loops.depth(block) > 0, room);
            boolean changed = false;
            for (Block block : List.copyOf(caller.blocks())) {
                changed |= !CallSplicer.splice(block, policy).isEmpty();
            }
            if (changed) {
                // So that the caller's own callers see its true size.
                ControlFlowCleanUp.run(caller);
                sizes.put(caller, caller.size());
            }
        }
    }

    private @Nullable Function choose(Instruction call, Function caller, boolean inLoop, int room) {
        Function callee = call.callee();
        if (callee == null || graph.isRecursive(callee)) {
            return null;
        }
        if (size(callee) > TINY) {
            boolean isSmall = size(callee) <= (inLoop ? SMALL_IN_A_LOOP : SMALL);
            if (!isSmall || !fits(callee, caller, room) || !budget.isLeft()) {
                return null;
            }
            budget.spend(size(callee));
        }
        return grow(caller, callee);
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
            while (!pending.isEmpty()) {
                pending.addAll(absorbCallees(pending.remove(), absorbed));
            }
            Tidy.up(caller);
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
        return fits(callee, caller, room) && absorbed.add(callee) ? grow(caller, callee) : null;
    }

    private boolean fits(Function callee, Function caller, int room) {
        return size(caller) + size(callee) <= MAX_CALLER && (room == UNLIMITED || frameSize(callee) <= room);
    }

    /** A caller above {@link #MAX_CALLER} takes only tiny callees in any case, and would be slow to measure. */
    private int roomInFrame(Function caller) {
        return cycles.mayRecurse(caller) && size(caller) <= MAX_CALLER
                ? MAX_FRAME_RATIO * FrameSize.of(caller)
                : UNLIMITED;
    }

    private int frameSize(Function callee) {
        return frameSizes.computeIfAbsent(callee, FrameSize::of);
    }

    private Function grow(Function caller, Function callee) {
        sizes.put(caller, size(caller) + size(callee));
        return callee;
    }

    private int size(Function function) {
        return requireNonNull(sizes.get(function));
    }
}
