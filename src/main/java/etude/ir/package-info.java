/**
 * The intermediate representation (IR), in static single assignment (SSA) form. All front ends and all targets meet here.
 *
 * <p>A {@link etude.ir.Program} is a list of {@link etude.ir.Function}s, a function is a graph of {@link
 * etude.ir.Block}s, and a block is a list of {@link etude.ir.Instruction}s. Where textbook SSA has a phi function at the
 * top of a block, this IR gives the block a parameter and passes an argument along each {@link etude.ir.Edge}. The two
 * forms are equivalent (Appel, "SSA is Functional Programming", 1998), but here an edge can be moved without touching
 * its target.
 *
 * <p>After those five, read {@code Value} and {@code Type} for what instructions work on. {@code Opcode}, {@code Routine},
 * {@code Effect} and {@code Arithmetic} say what they mean. This package holds the data alone: {@code build} makes and
 * changes it, {@code analysis} finds facts about it, {@code verify} checks it, and {@code text} prints and reads it.
 */
@NullMarked
package etude.ir;

import org.jspecify.annotations.NullMarked;
