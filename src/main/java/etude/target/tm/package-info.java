/**
 * The target for TM, Louden's Tiny Machine as the Klein course has it, with a loader and a simulator for any TM file.
 * The page {@code docs/targets/tm.md} describes both.
 *
 * <ul>
 *   <li>The machine: {@code Cell} is an instruction, and {@code Simulator} runs an {@code Executable}.
 *   <li>The compiler: start at {@code ProgramWriter}. {@code TmRules} selects instructions, {@link etude.codegen}
 *       allocates registers, and {@code FunctionWriter} adds the result to the {@code Assembly}.
 *   <li>Other people's code: {@code Loader} reads a {@code TmFile}.
 * </ul>
 */
@NullMarked
package etude.target.tm;

import org.jspecify.annotations.NullMarked;
