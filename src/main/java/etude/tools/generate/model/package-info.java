/**
 * A language-independent model of programs, which the generator builds and the shrinker reduces, and the evaluator that
 * says what they print. It shares no code with the front ends, so it is an independent oracle for differential testing.
 */
@NullMarked
package etude.tools.generate.model;

import org.jspecify.annotations.NullMarked;
