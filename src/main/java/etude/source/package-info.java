/**
 * Source files, spans within them, and language-independent descriptions of what those spans contain.
 *
 * <ul>
 *   <li>{@code SourceDecoder} turns bytes into a {@code SourceFile}, and a {@code Span} is a part of one.
 *   <li>{@code Lexeme}, {@code SyntaxNode}, {@code Symbol} and {@code Conventions} are how the tools see the tokens,
 *       tree and names of any language, and a {@code Listing} is text that the compiler made from them.
 *   <li>Errors and warnings are in {@link etude.source.diagnostic}.
 * </ul>
 */
@NullMarked
package etude.source;

import org.jspecify.annotations.NullMarked;
