/**
 * The typed SSA intermediate representation in which all front ends and all targets meet.
 *
 * <p>A {@link etude.ir.Program} is a list of {@link etude.ir.Function}s, a function is a graph of {@link
 * etude.ir.Block}s, and a block is a list of {@link etude.ir.Instruction}s. Where textbook SSA has a phi at the top of a
 * block, this IR gives the block a parameter and passes an argument along each {@link etude.ir.Edge}. The two forms are
 * equivalent (Appel, "SSA is Functional Programming", 1998), but here an edge can be moved without touching its target.
 *
 * <p>After those five, read in this order:
 *
 * <ol>
 *   <li>What instructions work on: {@code Value} and {@code Type}.
 *   <li>What they mean: {@code Opcode}, {@code Routine} and {@code Effect}; {@code Arithmetic} and {@code ConstantFolder} work
 *       it out.
 *   <li>How a front end makes them: {@code Emitter} and {@code Builder}. {@code SsaVariables} builds SSA form, with
 *       {@code ControlFlow}, {@code Dominators} and {@code DominanceFrontiers}.
 *   <li>How a pass changes them: {@code Rewriter}, {@code Copier} and {@code Tidy}.
 *   <li>What must hold afterward: {@code Verifier} and {@code TypeRules}.
 * </ol>
 */
@NullMarked
package etude.ir;

import org.jspecify.annotations.NullMarked;
