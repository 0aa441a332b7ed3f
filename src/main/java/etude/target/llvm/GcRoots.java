package etude.target.llvm;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.LiveSegments;
import etude.ir.analysis.Uses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the references of a function that need a root slot: a stack slot, written by a volatile store, in which the
 * garbage collector is sure to find them. A GC root is a reference from which the collector starts its search.
 *
 * <p>In a loop over {@code a[i - 1000]}, LLVM may keep only the address of {@code a[-1000]}, in which the collector
 * does not recognize the array (Boehm, "Simple Garbage-Collector-Safety", PLDI 1996). So an array or a string is stored
 * in a root slot where it is defined, if a collection can come between there and one of its uses. A loop that does not
 * allocate defines no such value for its own use, and so can still be vectorized.
 */
final class GcRoots {
    /** Keeps the time linear. A value that lives in more blocks than this gets a root slot without further search. */
    private static final int MAX_SEARCHED_BLOCKS = 64;

    private final GcEffects gcEffects;
    private final ControlFlow flow;
    private final Uses uses;

    /** For each local, how many instructions before it in its block may collect. */
    private final int[] collectionsBefore;

    private final int[] collectionsInBlock;
    private boolean collects;

    GcRoots(ControlFlow flow, GcEffects gcEffects) {
        Function function = flow.function();
        this.gcEffects = gcEffects;
        this.flow = flow;
        uses = new Uses(function);
        collectionsBefore = new int[function.localCount()];
        collectionsInBlock = new int[function.blockCount()];
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                collectionsBefore[instruction.id()] = collectionsInBlock[block.id()];
                if (gcEffects.mayCollect(instruction)) {
                    collectionsInBlock[block.id()]++;
                    collects = true;
                }
            }
        }
    }

    /** Where the root slots are cleared. That of a stack record is not, since the record stays in the frame. */
    RootReleases releases() {
        List<Local> roots = new ArrayList<>();
        for (Block block : flow.order()) {
            roots.addAll(block.parameters());
            roots.addAll(block.instructions());
        }
        roots.removeIf(local -> !gcEffects.isIndexed(local.type()) || !needsRootSlot(local));
        return new RootReleases(flow, gcEffects, new LiveSegments(flow, uses), roots);
    }

    boolean needsRootSlot(Local local) {
        if (!collects) {
            return false;
        }
        if (local instanceof Instruction instruction && instruction.is(Opcode.STACK_RECORD)) {
            // LLVM would otherwise turn its fields into values that this analysis has never seen.
            return instruction.operands().stream()
                    .anyMatch(field -> field.type().isReference());
        }
        return gcEffects.isIndexed(local.type()) && isLiveAcrossCollection(local);
    }

    private boolean isLiveAcrossCollection(Local local) {
        Block definingBlock = uses.blockOf(local);
        boolean collectsItself = local instanceof Instruction instruction && gcEffects.mayCollect(instruction);
        int past = collectionsBefore[local.id()] + (collectsItself ? 1 : 0);
        List<Block> liveAtStart = new ArrayList<>();
        for (Instruction user : uses.of(local)) {
            Block block = uses.blockOf(user);
            if (collectionsBefore[user.id()] > (block.equals(definingBlock) ? past : 0)) {
                return true;
            }
            if (!block.equals(definingBlock)) {
                liveAtStart.add(block);
            }
        }
        return !liveAtStart.isEmpty()
                && (collectionsInBlock[definingBlock.id()] > past || collectsOnTheWay(definingBlock, liveAtStart));
    }

    /** Searches backwards from some blocks up to one that dominates them. */
    private boolean collectsOnTheWay(Block definingBlock, List<Block> ends) {
        Set<Block> seen = new HashSet<>(List.of(definingBlock));
        Deque<Block> pending = new ArrayDeque<>(new LinkedHashSet<>(ends));
        while (!pending.isEmpty()) {
            for (ControlFlow.Incoming incoming : flow.incoming(pending.pop())) {
                Block source = incoming.source();
                if (seen.add(source)) {
                    if (collectionsInBlock[source.id()] > 0 || seen.size() > MAX_SEARCHED_BLOCKS) {
                        return true;
                    }
                    pending.push(source);
                }
            }
        }
        return false;
    }
}
