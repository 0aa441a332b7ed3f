/**
 * What a k0 program does, said in the IR.
 *
 * <p>Read {@code Representation} and {@code Values} first, and then {@code ExpressionLowering}, {@code
 * StatementLowering} and {@code K0Lowering}, of which each extends the one before. The library is written here too, on
 * top of a few run-time routines: {@code Intrinsics}, {@code Texts} and {@code RandomGenerator}.
 */
@NullMarked
package etude.front.k0.lower;

import org.jspecify.annotations.NullMarked;
