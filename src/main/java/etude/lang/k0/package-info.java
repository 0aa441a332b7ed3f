/**
 * The front end of k0, as {@code docs/languages/k0.md} defines it. A program passes through {@code syntax}, {@code
 * check} and {@code lower}, in that order.
 */
@NullMarked
package etude.lang.k0;

import org.jspecify.annotations.NullMarked;
