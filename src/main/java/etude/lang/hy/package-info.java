/** The front end of hy, as {@code docs/languages/hy.md} defines it. */
@NullMarked
package etude.lang.hy;

import org.jspecify.annotations.NullMarked;
