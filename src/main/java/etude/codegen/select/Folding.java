package etude.codegen.select;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;

/** Tells a target's rules which instructions they may absorb into the one that they are selecting. */
final class Folding {
    private final int[] useCounts;

    /** For each instruction, the number of its stretch: a part of a block in which nothing calls or writes memory. */
    private final int[] stretches;

    private final int[] blockIds;

    Folding(ControlFlow flow) {
        int count = flow.function().localCount();
        useCounts = new int[count];
        stretches = new int[count];
        blockIds = new int[count];
        int stretch = 0;
        for (Block block : flow.order()) {
            for (Instruction instruction : block.instructions()) {
                stretches[instruction.id()] = stretch;
                blockIds[instruction.id()] = block.id();
                stretch += endsStretch(instruction) ? 1 : 0;
                countUses(instruction);
            }
        }
    }

    private static boolean endsStretch(Instruction instruction) {
        return switch (instruction.effect()) {
            case PURE, GUARDED, READS, MAY_FAIL -> false;
            case ALLOCATES, WRITES, EXTERNAL, ANY -> true;
        };
    }

    private void countUses(Instruction instruction) {
        for (Value input : instruction.inputs()) {
            if (input instanceof Local local) {
                useCounts[local.id()]++;
            }
        }
    }

    /** Whether an instruction has one use, and would give the same value if it ran at {@code root}. */
    boolean canSink(Instruction instruction, Instruction root) {
        return useCounts[instruction.id()] == 1 && stretches[instruction.id()] == stretches[root.id()];
    }

    boolean areInOneBlock(Instruction a, Instruction b) {
        return blockIds[a.id()] == blockIds[b.id()];
    }
}
