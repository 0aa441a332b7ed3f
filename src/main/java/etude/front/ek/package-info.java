/**
 * The front end of Extended Kaleidoscope, as {@code docs/languages/ek.md} defines it. It shows statements, implicit
 * conversions, references and checked arithmetic. {@code Ek} runs the phases:
 *
 * <ol>
 *   <li>{@code EkLexer} makes {@code EkToken}s.
 *   <li>{@code EkExpressionParser}, {@code EkStatementParser} and {@code EkParser} make a tree of {@code Decl}, {@code
 *       Stmt} and {@code Expr}.
 *   <li>{@code EkNames} resolves the names, and {@code EkExpressionChecker} and {@code EkChecker} give each expression
 *       an {@code EkType}.
 *   <li>{@code EkExpressionLowering} and {@code EkLowering} write the IR, with {@code Representation}, {@code Values}
 *       and {@code LibraryCalls}.
 * </ol>
 *
 * <p>{@code EkHabits}, {@code EkAdvice} and {@code EkErrors} only explain errors, and can wait.
 */
@NullMarked
package etude.front.ek;

import org.jspecify.annotations.NullMarked;
