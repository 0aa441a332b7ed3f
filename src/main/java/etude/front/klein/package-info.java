/**
 * The front end of Klein, as {@code docs/languages/klein.md} defines it. It is the smallest of the five, and the one to
 * read first. {@code Klein} runs the phases:
 *
 * <ol>
 *   <li>{@code KleinLexer} makes {@code KleinToken}s.
 *   <li>{@code KleinParser}, with the table in {@code Operator}, makes a tree of {@code Decl} and {@code Expr}.
 *   <li>{@code KleinNames} resolves the names, and {@code KleinChecker} gives each expression a {@code KleinType}.
 *   <li>{@code KleinLowering} writes the IR.
 * </ol>
 *
 * <p>{@code KleinHabits}, {@code ForeignOperators}, {@code KleinErrors} and {@code MissingParentheses} only explain
 * errors, and can wait.
 */
@NullMarked
package etude.front.klein;

import org.jspecify.annotations.NullMarked;
