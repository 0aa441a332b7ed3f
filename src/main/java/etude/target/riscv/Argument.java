package etude.target.riscv;

import etude.codegen.machine.MachineOperation.Names;
import etude.codegen.machine.Operand;

/** What stands in one place of an instruction. */
sealed interface Argument {
    /** As it is shown before there are registers, with the names of values in their stead. */
    default String word(Names names) {
        if (this instanceof Allocated allocated) {
            return names.of(allocated.operand);
        }
        return this instanceof Immediate immediate ? Integer.toString(immediate.value) : "zero";
    }

    /** The register that the allocator gives an operand. */
    record Allocated(Operand operand) implements Argument {}

    /** The register that always reads as zero. */
    record Zero() implements Argument {}

    record Immediate(int value) implements Argument {}
}
