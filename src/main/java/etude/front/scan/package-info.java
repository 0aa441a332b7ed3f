/** Lexical analysis: what the five lexers share. Start with {@code Lexer}. */
@NullMarked
package etude.front.scan;

import org.jspecify.annotations.NullMarked;
