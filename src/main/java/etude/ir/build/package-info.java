/**
 * Writing and changing IR.
 *
 * <p>An {@code Emitter} appends instructions to a block. A front end uses its subclass {@code Builder}, which constructs
 * SSA form with the help of {@code SsaVariables}. A variable that would need too many phi functions is left to {@code
 * VariableArrays}. Passes use {@code Rewriter} and {@code Copier}, and end with {@code Tidy}.
 */
@NullMarked
package etude.ir.build;

import org.jspecify.annotations.NullMarked;
