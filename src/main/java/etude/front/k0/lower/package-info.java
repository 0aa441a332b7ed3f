/**
 * The translation of k0 to the IR.
 *
 * <p>Read {@code Representation} and {@code NullableValues} first. Then read {@code K0Lowering}, which translates a
 * program, and {@code BodyLowering}, which translates its statements and expressions. {@code Intrinsics},
 * {@code StringConversions} and {@code RandomGenerator} implement the library with a few run-time routines.
 */
@NullMarked
package etude.front.k0.lower;

import org.jspecify.annotations.NullMarked;
