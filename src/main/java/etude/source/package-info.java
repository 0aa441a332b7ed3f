/**
 * Source files, spans within them, and what is known about those spans in terms that belong to no language.
 *
 * <ul>
 *   <li>{@code SourceDecoder} turns bytes into a {@code SourceFile}, and a {@code Span} is a stretch of one.
 *   <li>A {@code Diagnostic} is a fault as data, with a {@code Code} and perhaps {@code Edit}s that mend it. {@code
 *       DiagnosticLog} orders them, and {@code DiagnosticRenderer} writes them for a terminal.
 *   <li>{@code Lexeme}, {@code SyntaxNode}, {@code Symbol} and {@code Conventions} are how the tools see the tokens,
 *       tree and names of any language, and a {@code Listing} is text that the compiler made from them.
 * </ul>
 */
@NullMarked
package etude.source;

import org.jspecify.annotations.NullMarked;
