/**
 * The {@link etude.target.Target} interface, and what the targets share to write, build and run programs.
 *
 * <p>Each target is a package below this one. Read {@code interp} first, for what the IR means. {@code llvm} and
 * {@code jvm} translate it for another compiler. {@code riscv} is the simplest of those that use {@link etude.codegen};
 * {@code tm} has fewer registers and instructions, and {@code x86} has all the types.
 */
@NullMarked
package etude.target;

import org.jspecify.annotations.NullMarked;
