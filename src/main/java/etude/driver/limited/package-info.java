/**
 * Runs a program under limits on its time, memory and output, in a second JVM that can be killed.
 * {@link etude.driver.limited.LimitedRun} is the host's side, and the classes named {@code Child...} are the other.
 */
@NullMarked
package etude.driver.limited;

import org.jspecify.annotations.NullMarked;
