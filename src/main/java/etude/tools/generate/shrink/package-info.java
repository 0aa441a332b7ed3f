/**
 * Test-case reduction, or shrinking: cuts a failing program down to the few lines that cause the failure.
 * {@link etude.tools.generate.shrink.Shrinker} is the search, and each of the classes that it lists proposes one family
 * of smaller programs.
 */
@NullMarked
package etude.tools.generate.shrink;

import org.jspecify.annotations.NullMarked;
