/**
 * The target for TM, Louden's Tiny Machine as the Klein course has it, with a loader and a simulator for any TM file.
 *
 * <p>{@link etude.target.tm.ProgramWriter} drives the code generator, and {@link etude.target.tm.Simulator} is the
 * machine. The page {@code docs/targets/tm.md} describes both.
 */
@NullMarked
package etude.target.tm;

import org.jspecify.annotations.NullMarked;
