/**
 * The front end of simple, as {@code docs/languages/simple.md} defines it. It shows variables and loops, and how one
 * front end serves each {@code Edition} of a language. {@code Simple} runs the phases:
 *
 * <ol>
 *   <li>{@code SimpleLexer} makes {@code SimpleToken}s.
 *   <li>{@code SimpleExpressionParser}, {@code SimpleBlockParser} and {@code SimpleParser} make a tree of {@code Decl}
 *       and {@code Expr}.
 *   <li>{@code SimpleNames} resolves the names, and {@code SimpleChecker} gives each expression a {@code SimpleType}.
 *   <li>{@code SimpleLowering} writes the IR.
 * </ol>
 *
 * <p>{@code SimpleHabits}, {@code Parentheses} and {@code SimpleErrors} only explain errors, and can wait.
 */
@NullMarked
package etude.front.simple;

import org.jspecify.annotations.NullMarked;
