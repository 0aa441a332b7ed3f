/**
 * Lexical analysis: what the five lexers share. Start with {@code Lexer}. A parser takes its tokens from a {@code
 * TokenStream}, with the methods of {@code TokenCursor}.
 */
@NullMarked
package etude.front.scan;

import org.jspecify.annotations.NullMarked;
