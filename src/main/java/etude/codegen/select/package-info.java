/** The part of instruction selection that is the same for every target, and the rewrites of the IR that precede it. */
@NullMarked
package etude.codegen.select;

import org.jspecify.annotations.NullMarked;
