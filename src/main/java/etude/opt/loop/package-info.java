/**
 * Loop optimizations. The analyses that they share are in {@link etude.ir.analysis}.
 *
 * <p>From the simple to the involved: {@code LoopInvariantCodeMotion}, {@code LoopRotation}, {@code PredictiveCommoning},
 * {@code LoopVersioning} and {@code LoopVectorizer}. The last three write their run-time tests with {@code LoopGuard}.
 */
@NullMarked
package etude.opt.loop;

import org.jspecify.annotations.NullMarked;
