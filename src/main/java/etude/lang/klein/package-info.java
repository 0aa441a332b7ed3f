/** The front end of Klein, as {@code docs/languages/klein.md} defines it. */
@NullMarked
package etude.lang.klein;

import org.jspecify.annotations.NullMarked;
