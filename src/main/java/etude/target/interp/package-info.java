/**
 * The interpreter: the plain reference for what a program in the IR means. Start reading at {@code Interpreter}, which
 * keeps calls in a {@code CallStack} and objects in {@code Memory}.
 */
@NullMarked
package etude.target.interp;

import org.jspecify.annotations.NullMarked;
