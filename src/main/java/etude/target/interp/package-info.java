/** The interpreter: the plain reference for what a program in the IR means. */
@NullMarked
package etude.target.interp;

import org.jspecify.annotations.NullMarked;
