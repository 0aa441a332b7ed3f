/**
 * The optimizer: one pass to a file, and {@link etude.opt.Pipeline}, the table that orders them.
 *
 * <p>Every pass keeps each output, run-time error and endless loop of the program, in order.
 */
@NullMarked
package etude.opt;

import org.jspecify.annotations.NullMarked;
