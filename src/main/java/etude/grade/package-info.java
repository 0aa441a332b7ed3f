/**
 * Finds the bugs in someone else's compiler. The {@link etude.grade.Grader} gives cases to a {@link
 * etude.grade.CompilerUnderTest}, has each outcome judged, and shrinks the random programs that fail.
 */
@NullMarked
package etude.grade;

import org.jspecify.annotations.NullMarked;
