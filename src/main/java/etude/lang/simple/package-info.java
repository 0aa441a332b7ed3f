/** The front end for simple, in both editions. {@code docs/languages/simple.md} defines the language. */
@NullMarked
package etude.lang.simple;

import org.jspecify.annotations.NullMarked;
