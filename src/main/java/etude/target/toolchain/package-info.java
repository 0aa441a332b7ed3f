/**
 * The system's side of a native target: finding the C compiler, compiling and caching the C run-time library, linking,
 * running the result, and leaving no file or process behind. Start reading at {@link
 * etude.target.toolchain.Toolchain}.
 */
@NullMarked
package etude.target.toolchain;

import org.jspecify.annotations.NullMarked;
