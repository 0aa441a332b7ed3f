/**
 * The optimizer. {@link etude.opt.Pipeline} is the table that orders the passes, so start there. Each pass is one file in
 * {@code scalar}, {@code loop}, {@code memory} or {@code call}. Every pass keeps each output, run-time error and endless
 * loop of the program, in order.
 */
@NullMarked
package etude.opt;

import org.jspecify.annotations.NullMarked;
