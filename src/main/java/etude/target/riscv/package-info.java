/**
 * The RISC-V target: RV32IM as text for the RARS simulator. Its measure is the number of instructions executed. Start
 * reading at {@code ProgramWriter}, which takes a whole program through these steps:
 *
 * <ol>
 *   <li>{@code RiscvRules} hands each instruction to the rules for its kind, which make {@code RiscvOperation}s.
 *   <li>{@link etude.codegen} allocates the registers of the {@code RiscvMachine} and orders the blocks.
 *   <li>{@code FunctionWriter} and {@code OperationWriter} write the result as {@code Line}s, and {@code
 *       RuntimeLibrary} adds the routines that they call.
 *   <li>{@code BranchRelaxation} picks the shortest form of each branch that reaches.
 * </ol>
 */
@NullMarked
package etude.target.riscv;

import org.jspecify.annotations.NullMarked;
