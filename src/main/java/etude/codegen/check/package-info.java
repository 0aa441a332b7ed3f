/** Verifies the result of register allocation, without sharing any code with the allocator. */
@NullMarked
package etude.codegen.check;

import org.jspecify.annotations.NullMarked;
