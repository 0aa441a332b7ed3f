/** Semantic analysis: the symbol table and the errors that the five checkers share. Start with {@code Scopes}. */
@NullMarked
package etude.front.check;

import org.jspecify.annotations.NullMarked;
