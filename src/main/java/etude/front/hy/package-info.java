/**
 * The front end of hy, as {@code docs/languages/hy.md} defines it. It shows blocks as expressions, pointers, and
 * functions as values. {@code Hy} runs the phases:
 *
 * <ol>
 *   <li>{@code HyLexer} splits the text into {@code HyToken}s.
 *   <li>{@code HyParser} builds a syntax tree of {@code Decl}, {@code Expr} and {@code TypeExpr}.
 *   <li>{@code HyNames} does name resolution with the symbol tables, and {@code HyChecker} checks the types. It gives
 *       each expression its {@code HyType}.
 *   <li>{@code HyLowering} translates the tree to the IR, with {@code Representation}, {@code Cells},
 *       {@code HyFunctions} and {@code LibraryCalls}.
 * </ol>
 *
 * <p>{@code HyRecovery}, {@code HyHabits} and {@code HyErrors} only deal with errors, so you can read them last.
 */
@NullMarked
package etude.front.hy;

import org.jspecify.annotations.NullMarked;
