package etude.target.riscv;

import etude.codegen.machine.Operand;

/** What stands in one place of an instruction. */
sealed interface Argument {
    /** The register that the allocator gives an operand. */
    record Allocated(Operand operand) implements Argument {}

    /** The register that always reads as zero. */
    record Zero() implements Argument {}

    record Immediate(int value) implements Argument {}
}
