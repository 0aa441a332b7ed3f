/**
 * The RISC-V target: RV32IM as text for the RARS simulator. Its measure is the number of instructions executed.
 *
 * <p>{@code RiscvRules} selects instructions, the shared back end allocates registers, and {@code FunctionWriter}
 * writes lines. {@code Relaxation} then picks the shortest form of each branch that reaches. Start reading at
 * {@code ProgramWriter}.
 */
@NullMarked
package etude.target.riscv;

import org.jspecify.annotations.NullMarked;
