/**
 * The back end that all targets with registers share. {@link etude.codegen.CodeGenerator} takes a function through it:
 *
 * <ol>
 *   <li>{@code prepare} rewrites the IR to suit a machine;
 *   <li>{@code select} drives the target's rules, which turn it into the IR of {@code machine};
 *   <li>{@code regalloc} gives each value its registers and stack slots, and {@code check} proves the result right;
 *   <li>{@code layout} decides where the stack frame opens and in which order the blocks stand.
 * </ol>
 *
 * <p>The result is a {@link etude.codegen.CompiledFunction}, which the target writes out as the {@link
 * etude.codegen.Linearizer} dictates.
 */
@NullMarked
package etude.codegen;

import org.jspecify.annotations.NullMarked;
