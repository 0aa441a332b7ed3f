/**
 * The optimizer: one pass to a file, and {@link etude.opt.Pipeline}, the table that orders them. Every pass keeps each
 * output, run-time error and endless loop of the program, in order.
 *
 * <p>Start with the table. The passes stand alone, and this order goes from the simple to the involved:
 *
 * <ol>
 *   <li>Values: {@code DeadCodeElimination}, {@code Simplify} with the rules of its {@code Algebra}, {@code ConstantPropagation}, {@code
 *       ValueNumbering}, {@code RangeFolding}, {@code UnsignedDivision}.
 *   <li>Branches and loops: {@code ControlFlowCleanUp}, {@code IfConversion}, {@code LoopInvariantCodeMotion}, {@code LoopRotation}.
 *   <li>Memory: {@code ScalarReplacement}, {@code LoadElimination}, {@code GlobalPromotion}, {@code StoreSinking}.
 *   <li>Calls: {@code DeadFunctions}, {@code Inliner}, {@code TailRecursion}, {@code TailCalls}, {@code
 *       RecursionUnrolling}, {@code Specialization}, {@code CallMerging}.
 * </ol>
 *
 * <p>The other classes are tools of these passes.
 */
@NullMarked
package etude.opt;

import org.jspecify.annotations.NullMarked;
