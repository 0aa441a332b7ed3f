/** A compiler under test that is started by commands: their syntax, their limits, and the courses' conventions. */
@NullMarked
package etude.tools.grade.command;

import org.jspecify.annotations.NullMarked;
