package etude.target.jvm;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Value;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.analysis.Uses;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Divides the blocks of a large function into groups that each fit into a method.
 *
 * <p>Long blocks are first cut into pieces. Then the groups are filled one after another, in an order in which every
 * loop is contiguous. A loop that could have a group to itself is never cut: if it does not fit into what is left of
 * the current group, it begins the next. So inner loops, where the time goes, run within one method.
 */
final class Partition {
    /** Leaves a margin, since sizes are estimated before it is known which values and edges cross. */
    private static final int GROUP_BYTES = MethodSplitter.MAX_METHOD_BYTES * 7 / 8;

    /** The most instructions and inputs in a piece of a block. Even at their worst, they fit into a group. */
    private static final int PIECE_LENGTH = 200;

    // What splitting may add: a read or a write of the frame, and the code that enters or leaves a part at a block.
    private static final int FRAME_ACCESS_BYTES = 10;
    private static final int CROSSING_BYTES = 10;

    private static final int NO_ENTRY = -1;

    private final Uses uses;
    private final Loops loops;
    private final int[] blockBytes;
    private final List<List<Block>> groups = new ArrayList<>();
    private final int[] groupNumbers;
    private final int[] entryNumbers;

    Partition(Function function) {
        List.copyOf(function.blocks()).forEach(Partition::cutIntoPieces);
        uses = new Uses(function);
        loops = Loops.of(function);
        blockBytes = new int[function.blockCount()];
        groupNumbers = new int[function.blockCount()];
        entryNumbers = new int[function.blockCount()];
        CodeSize size = new CodeSize(function);
        for (Block block : function.blocks()) {
            blockBytes[block.id()] = size.of(block) + addedBytes(block);
        }
        List<Block> order = BlockOrder.of(loops);
        fillGroups(order);
        numberEntries(order);
    }

    private static void cutIntoPieces(Block block) {
        Emitter emitter = new Emitter(block, block.function().span());
        int length = 0;
        for (Instruction instruction : block.takeInstructions()) {
            int added = 1 + instruction.inputs().size();
            if (length > 0 && length + added > PIECE_LENGTH) {
                Block next = block.function().newBlock(block.label());
                emitter.at(instruction.span()).jump(next);
                emitter.enter(next);
                length = 0;
            }
            emitter.append(instruction);
            length += added;
        }
    }

    /** Supposes that all the block's neighbours end up in other parts. */
    private int addedBytes(Block block) {
        Set<Local> fromElsewhere = new HashSet<>();
        int accesses = 2 * block.parameters().size();
        for (Instruction instruction : block.instructions()) {
            for (Value input : instruction.inputs()) {
                if (input instanceof Local local && !uses.blockOf(local).equals(block)) {
                    fromElsewhere.add(local);
                }
            }
            accesses += isUsedOutside(instruction, block) ? 1 : 0;
        }
        for (Edge edge : block.edges()) {
            accesses += edge.target().parameters().size();
        }
        return FRAME_ACCESS_BYTES * (accesses + fromElsewhere.size())
                + CROSSING_BYTES * (1 + block.edges().size());
    }

    private boolean isUsedOutside(Local local, Block block) {
        return uses.of(local).stream().anyMatch(user -> !uses.blockOf(user).equals(block));
    }

    private void fillGroups(List<Block> order) {
        Map<Block, Long> loopBytes = loopBytesByHeader();
        int room = 0;
        for (Block block : order) {
            long wholeLoop = loopBytes.getOrDefault(block, Long.MAX_VALUE);
            if ((wholeLoop <= GROUP_BYTES ? wholeLoop : blockBytes[block.id()]) > room) {
                groups.add(new ArrayList<>());
                room = GROUP_BYTES;
            }
            groups.get(groups.size() - 1).add(block);
            groupNumbers[block.id()] = groups.size();
            room -= blockBytes[block.id()];
        }
    }

    private Map<Block, Long> loopBytesByHeader() {
        Map<Block, Long> sizes = new HashMap<>();
        for (Loop loop : loops.innermostFirst()) {
            long bytes = 0;
            for (Block block : loop.ownBlocks()) {
                bytes += blockBytes[block.id()];
            }
            for (Loop inner : loop.children()) {
                bytes += requireNonNull(sizes.get(inner.header()));
            }
            sizes.put(loop.header(), bytes);
        }
        return sizes;
    }

    private void numberEntries(List<Block> order) {
        int count = 0;
        for (Block block : order) {
            boolean isEntry = count == 0
                    || loops.flow().incoming(block).stream().anyMatch(each -> !areTogether(each.source(), block));
            entryNumbers[block.id()] = isEntry ? count++ : NO_ENTRY;
        }
    }

    /** In each group, a block comes after those that dominate it, and the first block is an entry. */
    List<List<Block>> groups() {
        return groups;
    }

    boolean areTogether(Block a, Block b) {
        return groupNumbers[a.id()] == groupNumbers[b.id()];
    }

    /** Whether control can come to the block from outside its group. */
    boolean isEntry(Block block) {
        return entryNumbers[block.id()] != NO_ENTRY;
    }

    /** Entries are numbered from 0, in the order of the groups. */
    int entryNumber(Block entry) {
        return entryNumbers[entry.id()];
    }

    Block blockOf(Local local) {
        return uses.blockOf(local);
    }
}
