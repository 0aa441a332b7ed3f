/** The pass that builds strings in buffers, {@link etude.opt.string.StringBuffers}, and its parts. */
@NullMarked
package etude.opt.string;

import org.jspecify.annotations.NullMarked;
