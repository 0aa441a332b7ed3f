package etude.codegen.select;

import etude.codegen.machine.InstructionBuilder;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineOperation.Common;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.VirtualRegister;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The constants that are loaded once in front of a loop, rather than on each turn by the instruction that wants them. */
final class LoopConstants {
    /** More constants than this could not all keep a register through a loop. */
    private static final int MOST_PER_LOOP = 16;

    /** The block in front of a loop, and the constants that it is to load. */
    private record Hoisted(MachineBlock block, Map<Constant, VirtualRegister> constants) {}

    private final MachineFunction function;
    private final Loops loops;
    private final BlockMap blocks;
    private final Map<Loop, Hoisted> hoisted = new LinkedHashMap<>();

    LoopConstants(MachineFunction function, Loops loops, BlockMap blocks) {
        this.function = function;
        this.loops = loops;
        this.blocks = blocks;
    }

    /** The register that holds a constant all through the loop around a block, or null if that would not pay. */
    @Nullable
    VirtualRegister hoist(Constant constant, Block block) {
        Loop loop = loops.loopOf(block);
        if (loop == null) {
            return null;
        }
        Hoisted inFront = hoisted.computeIfAbsent(
                loop, key -> new Hoisted(blocks.of(key.header()).dominator(), new LinkedHashMap<>()));
        boolean pays = inFront.block().frequency() < blocks.of(block).frequency();
        if (pays && inFront.constants().size() < MOST_PER_LOOP) {
            inFront.constants().computeIfAbsent(constant, function::newConstant);
        }
        return inFront.constants().get(constant);
    }

    /** Adds the loads, once all blocks have their code. */
    void define(InstructionBuilder builder) {
        for (Hoisted inFront : hoisted.values()) {
            List<MachineInstruction> instructions = inFront.block().instructions();
            Span span = inFront.block().terminator().span();
            inFront.constants().forEach((constant, register) -> {
                builder.defInPlace(register, Constraint.ANY, function.newConstant(constant));
                instructions.add(instructions.size() - 1, builder.build(Common.COPY, RegisterSet.NONE, span));
            });
        }
    }
}
