/** Loop optimizations. The analyses that find loops are in {@link etude.ir.analysis}. */
@NullMarked
package etude.opt.loop;

import org.jspecify.annotations.NullMarked;
