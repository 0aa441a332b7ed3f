/**
 * Facts about a function or a program that passes and targets share. An analysis is a snapshot: whoever needs one
 * computes it, so none can be out of date after a pass.
 *
 * <ul>
 *   <li>Control flow: {@code ControlFlow}, {@code Dominators}, {@code DominanceFrontiers}, {@code Loops} and {@code
 *       BlockFrequencies}.
 *   <li>Data flow: {@code Uses}, {@code LiveSegments}, and {@code RangeAnalysis} with its parts {@code RangeRules}
 *       and {@code PathFacts}.
 *   <li>One loop: {@code InductionVariables}, which describes values by {@code Polynomial} and {@code AffineValue}, and on
 *       top of it {@code TripCount}, {@code ArrayAccess} and {@code LoopReduction}.
 *   <li>Whole programs: {@code CallGraph} and {@code PointsToAnalysis}, and on top of them {@code Purity} and
 *       {@code AliasAnalysis}.
 *   <li>Tools for all of them: {@code StronglyConnectedComponents} and {@code ScopedTable}.
 * </ul>
 */
@NullMarked
package etude.ir.analysis;

import org.jspecify.annotations.NullMarked;
