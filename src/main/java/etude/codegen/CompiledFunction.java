package etude.codegen;

import etude.codegen.check.AllocationChecker;
import etude.codegen.layout.BlockLayout;
import etude.codegen.layout.FramePlacement;
import etude.codegen.machine.Allocation;
import etude.codegen.machine.Location;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterSet;
import etude.codegen.regalloc.RegisterAllocator;

/** A machine function with all decisions made, ready for its target to write out. */
public record CompiledFunction(
        MachineFunction function, Allocation allocation, FramePlacement frame, BlockLayout layout) {

    /** Allocates registers and lays out the blocks. With Java's assertions on, it also checks the allocation. */
    public static CompiledFunction of(MachineFunction function, Machine machine) {
        Allocation allocation = RegisterAllocator.allocate(function, machine);
        if (CompiledFunction.class.desiredAssertionStatus()) {
            AllocationChecker.check(function, machine, allocation);
        }
        FramePlacement frame = new FramePlacement(function, allocation);
        return new CompiledFunction(function, allocation, frame, new BlockLayout(function, allocation, frame));
    }

    /** The registers that a call of the function may change. Its callers can keep values in all the others. */
    public RegisterSet clobbers() {
        long bits = 0;
        for (MachineBlock block : function.blocks()) {
            if (block.isCold()) {
                continue;
            }
            for (MachineInstruction instruction : block.instructions()) {
                bits |= writtenBy(instruction);
            }
        }
        return new RegisterSet(bits);
    }

    private long writtenBy(MachineInstruction instruction) {
        long bits = instruction.clobbers().bits();
        for (Move move : allocation.movesBefore(instruction)) {
            bits |= bitOf(move.to());
        }
        for (Operand operand : instruction.operands()) {
            bits |= operand.isDefinition() ? bitOf(allocation.locationOf(operand)) : 0;
        }
        return bits;
    }

    private static long bitOf(Location location) {
        return location instanceof Register register ? register.bit() : 0;
    }
}
