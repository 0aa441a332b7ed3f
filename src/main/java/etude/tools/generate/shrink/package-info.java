/**
 * Cuts a program that shows a failure down to the few lines that matter. {@link etude.tools.generate.shrink.Shrinker} is the
 * search, and each of the classes that it lists proposes one family of smaller programs.
 */
@NullMarked
package etude.tools.generate.shrink;

import org.jspecify.annotations.NullMarked;
