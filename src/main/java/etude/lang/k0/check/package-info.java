/** k0's rules for names, types and the flow of control, and its library. */
@NullMarked
package etude.lang.k0.check;

import org.jspecify.annotations.NullMarked;
