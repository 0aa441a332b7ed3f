/**
 * What all front ends share, in the order of the phases.
 *
 * <ol>
 *   <li>Scanning: a {@code Scanner} walks over characters, and a {@code Lexer} cuts them into {@code Token}s, by the
 *       {@code Vocabulary} that it learns from a language's {@code TokenKind}s.
 *   <li>Parsing: a {@code TokenCursor} walks over tokens, a {@code RecoveringCursor} gets over errors, and a {@code
 *       Parser} adds lists and precedence climbing. The tree is made of {@code Node}s.
 *   <li>Checking: {@code Scopes} map names to {@code Binding}s, {@code Reachability} follows the flow of control, and
 *       {@code Annotations} keep the results.
 * </ol>
 *
 * <p>Every phase tells its faults to one {@code Reporter}. The other classes word and improve the messages.
 */
@NullMarked
package etude.syntax;

import org.jspecify.annotations.NullMarked;
