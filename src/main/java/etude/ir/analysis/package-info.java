/**
 * Facts about a function or a program that passes and targets share. An analysis is a snapshot: whoever needs one
 * computes it, so none can go stale between passes.
 *
 * <ul>
 *   <li>Of a function: {@code Uses}, {@code Loops} and {@code Frequencies}. {@code Ranges} comes last, as it is the
 *       largest; {@code RangeRules} and {@code PathFacts} are its parts.
 *   <li>Of a program: {@code CallGraph}, and on top of it {@code Purity} and {@code MemoryEffects}.
 *   <li>Tools for both: {@code StronglyConnectedComponents} and {@code DominatingFacts}.
 * </ul>
 */
@NullMarked
package etude.ir.analysis;

import org.jspecify.annotations.NullMarked;
