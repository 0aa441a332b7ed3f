/**
 * A step of Etude's own build, which replaces the {@code invokedynamic} instructions in its jar with ordinary code, so
 * that Etude starts faster. It has no part in compiling a user's program. Start reading at {@link
 * etude.tools.desugar.Desugar}.
 */
@NullMarked
package etude.tools.desugar;

import org.jspecify.annotations.NullMarked;
