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

/** Constant hoisting: loads a constant into a register once before a loop, instead of once in each iteration. */
final class ConstantHoisting {
    /** More constants than this could not all keep a register through a loop. */
    private static final int MAX_PER_LOOP = 16;

    /** The preheader of a loop, which is the block just before it, and the constants that it is to load. */
    private record Hoisted(MachineBlock block, Map<Constant, VirtualRegister> constants) {}

    private final MachineFunction function;
    private final Loops loops;
    private final BlockMap blocks;
    private final Map<Loop, Hoisted> hoisted = new LinkedHashMap<>();

    ConstantHoisting(MachineFunction function, Loops loops, BlockMap blocks) {
        this.function = function;
        this.loops = loops;
        this.blocks = blocks;
    }

    /**
     * The register that holds a constant all through the loop around a block, or null if hoisting would gain nothing.
     */
    @Nullable
    VirtualRegister hoist(Constant constant, Block block) {
        Loop loop = loops.loopOf(block);
        if (loop == null) {
            return null;
        }
        Hoisted preheader = hoisted.computeIfAbsent(
                loop, key -> new Hoisted(blocks.of(key.header()).dominator(), new LinkedHashMap<>()));
        boolean isProfitable = preheader.block().frequency() < blocks.of(block).frequency();
        if (isProfitable && preheader.constants().size() < MAX_PER_LOOP) {
            preheader.constants().computeIfAbsent(constant, function::newConstant);
        }
        return preheader.constants().get(constant);
    }

    /** Adds the loads, once all blocks have their code. */
    void define(InstructionBuilder builder) {
        for (Hoisted preheader : hoisted.values()) {
            List<MachineInstruction> instructions = preheader.block().instructions();
            Span span = preheader.block().terminator().span();
            preheader.constants().forEach((constant, register) -> {
                builder.defInPlace(register, Constraint.ANY, function.newConstant(constant));
                instructions.add(instructions.size() - 1, builder.build(Common.COPY, RegisterSet.NONE, span));
            });
        }
    }
}
