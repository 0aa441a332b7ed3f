/**
 * The command line: one class for each command, and the exit statuses that scripts rely on. It is a client of the driver.
 */
@NullMarked
package etude.tools.cli;

import org.jspecify.annotations.NullMarked;
