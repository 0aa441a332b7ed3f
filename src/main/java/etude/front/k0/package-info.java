/**
 * The front end of k0, as {@code docs/languages/k0.md} defines it. It is the largest of the five, and shows line breaks
 * as syntax, string templates, overloading, nullable types and flow analysis. {@code K0} passes a program through the
 * packages {@code syntax}, {@code check} and {@code lower}, in that order.
 */
@NullMarked
package etude.front.k0;

import org.jspecify.annotations.NullMarked;
