/** The front end of Extended Kaleidoscope, as {@code docs/languages/ek.md} defines it. */
@NullMarked
package etude.lang.ek;

import org.jspecify.annotations.NullMarked;
