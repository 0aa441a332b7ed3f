/**
 * Rewrites of the IR that are profitable only on a machine with registers. They run just before instruction selection.
 */
@NullMarked
package etude.codegen.prepare;

import org.jspecify.annotations.NullMarked;
