/**
 * The part of instruction selection that is the same for every target. Start reading at
 * {@link etude.codegen.select.InstructionSelection}; the other classes are its helpers.
 */
@NullMarked
package etude.codegen.select;

import org.jspecify.annotations.NullMarked;
