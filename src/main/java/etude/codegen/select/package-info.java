/**
 * The part of instruction selection that is the same for every target. Start reading at {@link
 * etude.codegen.select.InstructionSelection}; the other classes keep its tables.
 */
@NullMarked
package etude.codegen.select;

import org.jspecify.annotations.NullMarked;
