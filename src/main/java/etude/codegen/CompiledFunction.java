package etude.codegen;

import etude.codegen.check.AllocationChecker;
import etude.codegen.layout.BlockLayout;
import etude.codegen.layout.ShrinkWrapping;
import etude.codegen.machine.Allocation;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineFunction;
import etude.codegen.regalloc.RegisterAllocator;

/** A machine function with all decisions made, ready for its target to write out. */
public record CompiledFunction(
        MachineFunction function,
        Machine machine,
        Allocation allocation,
        ShrinkWrapping shrinkWrapping,
        BlockLayout layout) {

    /** Allocates registers and lays out the blocks. With Java's assertions on, it also checks the allocation. */
    public static CompiledFunction of(MachineFunction function, Machine machine) {
        Allocation allocation = RegisterAllocator.allocate(function, machine);
        if (CompiledFunction.class.desiredAssertionStatus()) {
            AllocationChecker.check(function, machine, allocation);
        }
        ShrinkWrapping shrinkWrapping = new ShrinkWrapping(function, allocation);
        return new CompiledFunction(
                function, machine, allocation, shrinkWrapping, new BlockLayout(function, allocation, shrinkWrapping));
    }

    /** Has the {@link AllocationChecker} prove that the registers hold the right values, as {@code --verify} asks. */
    public void checkAllocation() {
        AllocationChecker.check(function, machine, allocation);
    }
}
