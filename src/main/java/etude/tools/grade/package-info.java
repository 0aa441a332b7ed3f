/**
 * The grader, which finds the bugs in someone else's compiler by conformance testing and differential testing. The
 * {@link etude.tools.grade.Grader} gives cases to a {@link etude.tools.grade.CompilerUnderTest}, compares each outcome
 * with the expected result, and shrinks the random programs that fail.
 */
@NullMarked
package etude.tools.grade;

import org.jspecify.annotations.NullMarked;
