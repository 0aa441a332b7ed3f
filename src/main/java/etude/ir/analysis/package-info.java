/**
 * Facts about a function or a program that passes and targets share. An analysis is a snapshot: whoever needs one
 * computes it, so none can go stale between passes.
 */
@NullMarked
package etude.ir.analysis;

import org.jspecify.annotations.NullMarked;
