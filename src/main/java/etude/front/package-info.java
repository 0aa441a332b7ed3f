/**
 * The interface of a front end, the result of its analysis, and what every lowering to the IR needs.
 *
 * <p>Read {@code Language} and {@code Analysis}, and then the smallest front end, {@code etude.front.klein}. {@code
 * Lowering} has the shapes of control flow that all five share. {@code FileAnalysis}, with {@code TreeReader} and
 * {@code SymbolReader}, shows any of them to the tools.
 */
@NullMarked
package etude.front;

import org.jspecify.annotations.NullMarked;
