/** k0's tokens and syntax tree, and the lexer and parser that make them. */
@NullMarked
package etude.lang.k0.syntax;

import org.jspecify.annotations.NullMarked;
