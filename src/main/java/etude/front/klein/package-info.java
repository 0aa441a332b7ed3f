/**
 * The front end of Klein, as {@code docs/languages/klein.md} defines it. It is the smallest of the five, and the one to
 * read first. {@code Klein} runs the phases:
 *
 * <ol>
 *   <li>{@code KleinLexer} splits the text into {@code KleinToken}s.
 *   <li>{@code KleinParser}, with the table in {@code Operator}, builds a syntax tree of {@code Decl} and {@code Expr}.
 *   <li>{@code KleinNames} does name resolution with the symbol tables, and {@code KleinChecker} checks the types. It
 *       gives each expression its {@code KleinType}.
 *   <li>{@code KleinLowering} translates the tree to the IR.
 * </ol>
 *
 * <p>{@code KleinRecovery}, {@code KleinHabits}, {@code ForeignOperators}, {@code KleinErrors} and
 * {@code MissingParentheses} only deal with errors, so you can read them last.
 */
@NullMarked
package etude.front.klein;

import org.jspecify.annotations.NullMarked;
