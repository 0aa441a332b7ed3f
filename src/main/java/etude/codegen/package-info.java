/**
 * The back end that all targets with registers share.
 *
 * <p>A function goes through it in this order:
 *
 * <ol>
 *   <li>{@code select} prepares the IR and drives the target's rules, which turn it into the IR of {@code machine};
 *   <li>{@code regalloc} gives each value its registers and stack slots, and {@code check} proves the result right;
 *   <li>{@code layout} decides where the stack frame opens and in which order the blocks stand.
 * </ol>
 *
 * <p>The result is a {@link etude.codegen.CompiledFunction}, which the target writes out as text.
 */
@NullMarked
package etude.codegen;

import org.jspecify.annotations.NullMarked;
