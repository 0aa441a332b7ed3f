/**
 * Error recovery: how a parser goes on after a syntax error. Start with {@code PanicMode}. A parser calls its {@code
 * Recovery}, which repairs small errors on the spot and otherwise enters panic mode. {@code CascadingErrors} suppresses
 * the errors that only follow from an earlier one.
 */
@NullMarked
package etude.front.recovery;

import org.jspecify.annotations.NullMarked;
