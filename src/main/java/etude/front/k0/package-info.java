/**
 * The front end of k0, as {@code docs/languages/k0.md} defines it. It is the largest of the five, and shows significant
 * line breaks, string templates, overload resolution, nullable types, definite assignment and smart casts. {@code K0}
 * passes a program through the packages {@code syntax}, {@code check} and {@code lower}, in that order.
 */
@NullMarked
package etude.front.k0;

import org.jspecify.annotations.NullMarked;
