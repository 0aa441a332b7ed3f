/**
 * The front end of hy, as {@code docs/languages/hy.md} defines it. It shows blocks as expressions, pointers, and
 * functions as values. {@code Hy} runs the phases:
 *
 * <ol>
 *   <li>{@code HyLexer} makes {@code HyToken}s.
 *   <li>{@code HyExpressionParser} and {@code HyParser} make a tree of {@code Decl}, {@code Expr} and {@code TypeExpr}.
 *   <li>{@code HyNames} resolves the names, and {@code HyChecker} gives each expression
 *       a {@code HyType}.
 *   <li>{@code HyLowering} writes the IR, with {@code Representation}, {@code Cells}, {@code Functions} and {@code
 *       LibraryCalls}.
 * </ol>
 *
 * <p>{@code HyHabits} and {@code HyErrors} only explain errors, and can wait.
 */
@NullMarked
package etude.front.hy;

import org.jspecify.annotations.NullMarked;
