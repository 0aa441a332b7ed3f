/**
 * The interpreter: the simple reference for what a program in the IR means. Start reading at {@code Interpreter}, which
 * keeps activation records in a {@code CallStack} and objects in the {@code Heap}. A {@code FrameLayout} says
 * where a record keeps each value.
 */
@NullMarked
package etude.target.interp;

import org.jspecify.annotations.NullMarked;
