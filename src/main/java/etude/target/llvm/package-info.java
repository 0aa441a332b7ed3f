/**
 * The LLVM target: our IR as LLVM's, in text that clang optimizes, compiles and links with the C run-time library.
 *
 * <p>Both IRs are in SSA form, so most instructions map one to one. The work lies in the rest: LLVM leaves undefined
 * much that we define, and knows nothing of our memory or of the garbage collector unless it is told.
 *
 * <p>Start reading at {@code ProgramWriter}, then {@code FunctionWriter} and the writers that it hands instructions to.
 * {@code ModuleTables} lists what they share. {@code Metadata}, {@code GcEffects} and {@code GcRoots} work out what
 * LLVM is told.
 */
@NullMarked
package etude.target.llvm;

import org.jspecify.annotations.NullMarked;
