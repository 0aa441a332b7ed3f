/** The register allocator. Start reading at {@link etude.codegen.regalloc.RegisterAllocator}. */
@NullMarked
package etude.codegen.regalloc;

import org.jspecify.annotations.NullMarked;
