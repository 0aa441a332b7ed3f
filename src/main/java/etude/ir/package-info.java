/**
 * The typed SSA intermediate representation in which all front ends and all targets meet.
 *
 * <p>A {@link etude.ir.Program} is a list of {@link etude.ir.Function}s, a function is a graph of
 * {@link etude.ir.Block}s, and a block is a list of {@link etude.ir.Instruction}s. {@link etude.ir.Opcode} defines what
 * each instruction means. Where textbook SSA has a phi at the top of a block, this IR gives the block a parameter and
 * passes an argument along each {@link etude.ir.Edge}. The two forms are equivalent (Appel, "SSA is Functional
 * Programming", 1998), but here an edge can be moved without touching its target.
 */
@NullMarked
package etude.ir;

import org.jspecify.annotations.NullMarked;
