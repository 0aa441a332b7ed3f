/**
 * The back end that all targets with registers share. {@link etude.codegen.CodeGenerator} takes a function through it:
 *
 * <ol>
 *   <li>{@code prepare} rewrites the IR to suit a machine;
 *   <li>{@code select} does instruction selection with the target's rules, and produces the IR of {@code machine};
 *   <li>{@code regalloc} does register allocation, and {@code check} verifies the result;
 *   <li>{@code layout} decides where the prologue goes and in which order the blocks stand.
 * </ol>
 *
 * <p>The result is a {@link etude.codegen.CompiledFunction}, which the target writes out as the
 * {@link etude.codegen.Linearizer} directs.
 */
@NullMarked
package etude.codegen;

import org.jspecify.annotations.NullMarked;
