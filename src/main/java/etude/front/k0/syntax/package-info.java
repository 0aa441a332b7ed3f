/**
 * k0's tokens and syntax tree, and the lexer and parser that make them.
 *
 * <ol>
 *   <li>{@code K0Lexer} makes {@code K0Token}s.
 *   <li>{@code K0Parser} makes a tree of {@code Decl}, {@code TypeExpr}, {@code Stmt} and {@code Expr}.
 * </ol>
 *
 * <p>{@code KotlinWords} and {@code CourseRules} refuse what the course leaves out of Kotlin. {@code K0Recovery},
 * {@code LexicalErrors}, {@code NotInK0} and {@code K0Habits} only deal with errors, and can wait.
 */
@NullMarked
package etude.front.k0.syntax;

import org.jspecify.annotations.NullMarked;
