/**
 * Scalar optimizations: passes on the values and branches of one function.
 *
 * <p>From the simple to the involved: {@code DeadCodeElimination}, {@code ControlFlowCleanUp}, {@code AlgebraicSimplification}, {@code
 * ValueNumbering}, {@code ConstantPropagation}, {@code RangeFolding} and {@code IfConversion}.
 */
@NullMarked
package etude.opt.scalar;

import org.jspecify.annotations.NullMarked;
