package etude.target.riscv;

import etude.codegen.machine.MachineOperation.Names;
import etude.codegen.machine.Operand;

/** An operand as the assembly shows it: a register or an immediate. */
sealed interface Argument {
    /** Its text before register allocation, with the names of values in place of registers. */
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
