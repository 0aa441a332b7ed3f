/**
 * Cuts a program that shows a failure down to the few lines that matter. {@link etude.grade.shrink.Shrinker} is the
 * search, and each of the classes that it lists proposes one family of smaller programs.
 */
@NullMarked
package etude.grade.shrink;

import org.jspecify.annotations.NullMarked;
