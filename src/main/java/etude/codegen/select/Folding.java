package etude.codegen.select;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import java.util.function.BiConsumer;

/**
 * Tells a target's rules which instructions they may fold into the one that they are selecting, as when a load becomes
 * the memory operand of an addition.
 */
final class Folding {
    private final int[] useCounts;

    /** For each instruction, the number of its region: a part of a block in which nothing calls or writes memory. */
    private final int[] regions;

    private final int[] blockIds;

    Folding(ControlFlow flow) {
        int count = flow.function().localCount();
        useCounts = new int[count];
        regions = new int[count];
        blockIds = new int[count];
        BiConsumer<Instruction, Value> countUse = this::countUse;
        int region = 0;
        for (Block block : flow.order()) {
            for (Instruction instruction : block.instructions()) {
                regions[instruction.id()] = region;
                blockIds[instruction.id()] = block.id();
                region += endsRegion(instruction) ? 1 : 0;
                instruction.forEachInput(countUse);
            }
        }
    }

    private static boolean endsRegion(Instruction instruction) {
        return switch (instruction.effect()) {
            case PURE, GUARDED, READS, MAY_FAIL -> false;
            case ALLOCATES, WRITES, EXTERNAL, ANY -> true;
        };
    }

    private void countUse(Instruction user, Value input) {
        if (input instanceof Local local) {
            useCounts[local.id()]++;
        }
    }

    /** Whether an instruction has one use, and would give the same value if it ran at {@code root}. */
    boolean canSink(Instruction instruction, Instruction root) {
        return useCounts[instruction.id()] == 1 && regions[instruction.id()] == regions[root.id()];
    }

    boolean areInOneBlock(Instruction a, Instruction b) {
        return blockIds[a.id()] == blockIds[b.id()];
    }
}
