/**
 * The commands that the courses ask their students to write, so that a course's own scripts can run against Etude. Each
 * is an adapter over the driver, with its course's flags, messages and exit statuses.
 */
@NullMarked
package etude.tools.course;

import org.jspecify.annotations.NullMarked;
