/**
 * Finds the bugs in someone else's compiler. The {@link etude.tools.grade.Grader} gives cases to a {@link
 * etude.tools.grade.CompilerUnderTest}, has each outcome judged, and shrinks the random programs that fail.
 */
@NullMarked
package etude.tools.grade;

import org.jspecify.annotations.NullMarked;
