/**
 * The x86-64 target, for Linux and the baseline instruction set. Start reading at {@code ProgramWriter}, which takes a
 * whole program through these steps:
 *
 * <ol>
 *   <li>{@code X86Rules} does instruction selection: it hands each instruction to the rules for its kind, which make
 *       {@code X86Operation}s. {@code ArgumentSelector} finds their immediates and addressing modes.
 *   <li>{@link etude.codegen} allocates the registers of the {@code X86Machine} and orders the blocks.
 *   <li>{@code FunctionWriter} writes the result as AT&amp;T assembly, through {@code OperationWriter} and then
 *       {@code LineWriter}. The rare paths go into {@code Stubs}.
 * </ol>
 */
@NullMarked
package etude.target.x86;

import org.jspecify.annotations.NullMarked;
