/**
 * k0's tokens and syntax tree, and the lexer and parser that make them. Each class of a phase extends the one before:
 *
 * <ol>
 *   <li>{@code LiteralLexer} and {@code K0Lexer} make {@code K0Token}s.
 *   <li>{@code LineParser}, {@code TypeParser}, {@code ExpressionParser}, {@code StatementParser} and {@code K0Parser}
 *       make a tree of {@code TypeExpr}, {@code Expr}, {@code Stmt} and {@code Decl}.
 * </ol>
 *
 * <p>{@code KotlinWords} and {@code CourseRules} refuse what the course leaves out of Kotlin. {@code LexicalErrors},
 * {@code NotInK0} and {@code K0Habits} only explain errors, and can wait.
 */
@NullMarked
package etude.front.k0.syntax;

import org.jspecify.annotations.NullMarked;
