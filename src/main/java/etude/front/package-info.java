/**
 * The interface of a front end, and the result of its analysis.
 *
 * <p>Read {@code FrontEnd} and {@code Analysis}, and then the smallest front end, {@code etude.front.klein}. What all
 * five share is in the packages {@code scan}, {@code parse}, {@code recovery}, {@code tree}, {@code check}, {@code
 * lower} and {@code report}. {@code FileAnalysis}, with {@code TreeReader} and {@code SymbolReader}, shows any of them
 * to the tools.
 */
@NullMarked
package etude.front;

import org.jspecify.annotations.NullMarked;
