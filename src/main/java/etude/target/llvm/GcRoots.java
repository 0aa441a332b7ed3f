package etude.target.llvm;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Uses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the references of a function that have to be pinned, which is to say copied to the stack by a volatile store.
 *
 * <p>In a loop over {@code a[i - 1000]}, LLVM may keep only the address of {@code a[-1000]}, in which the collector
 * does not recognize the array (Boehm, "Simple Garbage-Collector-Safety", PLDI 1996). So an array or a string is pinned
 * where it is defined if a collection can come between there and one of its uses. A loop that does not allocate defines
 * no such value for its own use, and so can still be vectorized.
 */
final class GcRoots {
    /** Keeps the time linear. A value that lives in more blocks than this is pinned without further search. */
    private static final int MAX_SEARCHED_BLOCKS = 64;

    private final GcEffects collecting;
    private final ControlFlow flow;
    private final Uses uses;

    /** For each local, how many instructions before it in its block may collect. */
    private final int[] collectionsBefore;

    private final int[] collectionsInBlock;
    private boolean collects;

    GcRoots(ControlFlow flow, GcEffects collecting) {
        Function function = flow.function();
        this.collecting = collecting;
        this.flow = flow;
        uses = new Uses(function);
        collectionsBefore = new int[function.localCount()];
        collectionsInBlock = new int[function.blockCount()];
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                collectionsBefore[instruction.id()] = collectionsInBlock[block.id()];
                if (collecting.mayCollect(instruction)) {
                    collectionsInBlock[block.id()]++;
                    collects = true;
                }
            }
        }
    }

    boolean isPinned(Local local) {
        if (!collects) {
            return false;
        }
        if (local instanceof Instruction instruction && instruction.is(Opcode.STACK_RECORD)) {
            // LLVM would otherwise turn its fields into values that this analysis has never seen.
            return instruction.operands().stream()
                    .anyMatch(field -> field.type().isReference());
        }
        return collecting.isIndexed(local.type()) && outlivesCollection(local);
    }

    private boolean outlivesCollection(Local local) {
        Block home = uses.blockOf(local);
        boolean collectsItself = local instanceof Instruction instruction && collecting.mayCollect(instruction);
        int past = collectionsBefore[local.id()] + (collectsItself ? 1 : 0);
        List<Block> liveAtStart = new ArrayList<>();
        for (Instruction user : uses.of(local)) {
            Block block = uses.blockOf(user);
            if (collectionsBefore[user.id()] > (block.equals(home) ? past : 0)) {
                return true;
            }
            if (!block.equals(home)) {
                liveAtStart.add(block);
            }
        }
        return !liveAtStart.isEmpty() && (collectionsInBlock[home.id()] > past || collectsOnTheWay(home, liveAtStart));
    }

    /** Searches backwards from some blocks up to one that dominates them. */
    private boolean collectsOnTheWay(Block home, List<Block> ends) {
        Set<Block> seen = new HashSet<>(List.of(home));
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
