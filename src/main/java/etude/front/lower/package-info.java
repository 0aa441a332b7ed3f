/** Lowering, or intermediate code generation: what the five translations to the IR share. */
@NullMarked
package etude.front.lower;

import org.jspecify.annotations.NullMarked;
