/**
 * The front end of Extended Kaleidoscope, as {@code docs/languages/ek.md} defines it. It shows statements, implicit
 * conversions, references and checked arithmetic. {@code Ek} runs the phases:
 *
 * <ol>
 *   <li>{@code EkLexer} splits the text into {@code EkToken}s.
 *   <li>{@code EkParser} builds a syntax tree of {@code Decl}, {@code Stmt} and {@code Expr}.
 *   <li>{@code EkNames} does name resolution with the symbol tables, and {@code EkExpressionChecker} and
 *       {@code EkChecker} check the types. They give each expression its {@code EkType}.
 *   <li>{@code EkLowering} translates the tree to the IR, with {@code Representation}, {@code EkConversions} and
 *       {@code LibraryCalls}.
 * </ol>
 *
 * <p>{@code EkRecovery}, {@code EkHabits}, {@code EkAdvice} and {@code EkErrors} only deal with errors, so you can read
 * them last.
 */
@NullMarked
package etude.front.ek;

import org.jspecify.annotations.NullMarked;
