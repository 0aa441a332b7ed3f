/**
 * Register allocation: liveness analysis, coalescing, live-range splitting, spilling and SSA destruction. Start reading
 * at {@link etude.codegen.regalloc.RegisterAllocator}.
 */
@NullMarked
package etude.codegen.regalloc;

import org.jspecify.annotations.NullMarked;
