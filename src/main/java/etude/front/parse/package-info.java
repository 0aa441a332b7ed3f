/** Syntax analysis: what the five recursive-descent parsers share. Start with {@code Parser}. */
@NullMarked
package etude.front.parse;

import org.jspecify.annotations.NullMarked;
