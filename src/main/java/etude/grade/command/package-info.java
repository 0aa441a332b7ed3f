/** A compiler under test that is started by commands: their syntax, their limits, and the courses' conventions. */
@NullMarked
package etude.grade.command;

import org.jspecify.annotations.NullMarked;
