/**
 * The front end of simple, as {@code docs/languages/simple.md} defines it. It shows variables and loops, and how one
 * front end serves each {@code Edition} of a language. {@code Simple} runs the phases:
 *
 * <ol>
 *   <li>{@code SimpleLexer} splits the text into {@code SimpleToken}s.
 *   <li>{@code SimpleParser} builds a syntax tree of {@code Decl} and {@code Expr}.
 *   <li>{@code SimpleNames} does name resolution with the symbol tables, and {@code SimpleChecker} checks the types. It
 *       gives each expression its {@code SimpleType}.
 *   <li>{@code SimpleLowering} translates the tree to the IR.
 * </ol>
 *
 * <p>{@code SimpleRecovery}, {@code SimpleHabits}, {@code Parentheses} and {@code SimpleErrors} only deal with errors,
 * so you can read them last.
 */
@NullMarked
package etude.front.simple;

import org.jspecify.annotations.NullMarked;
