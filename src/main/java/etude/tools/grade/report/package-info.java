/** The forms of a grading's report: text for a student, files for other tools, and the shrunk programs. */
@NullMarked
package etude.tools.grade.report;

import org.jspecify.annotations.NullMarked;
