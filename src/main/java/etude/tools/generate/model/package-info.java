/**
 * Programs in a form that belongs to no one language, which the generator builds and the shrinker takes apart, and the
 * evaluator that says what they print. It shares no code with the front ends, so it is a second opinion on them.
 */
@NullMarked
package etude.tools.generate.model;

import org.jspecify.annotations.NullMarked;
