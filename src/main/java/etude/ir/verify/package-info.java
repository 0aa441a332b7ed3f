/** The verifier, which checks the invariants of the IR. {@code --verify} runs it after every pass. */
@NullMarked
package etude.ir.verify;

import org.jspecify.annotations.NullMarked;
