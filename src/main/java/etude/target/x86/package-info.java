/**
 * The x86-64 target, for Linux and the baseline instruction set.
 *
 * <p>{@code X86Rules} selects instructions, {@link etude.codegen} allocates registers and orders the blocks, and
 * {@code FunctionWriter} writes the result as AT&amp;T assembly. {@code ProgramWriter} takes a whole program through
 * these steps.
 */
@NullMarked
package etude.target.x86;

import org.jspecify.annotations.NullMarked;
