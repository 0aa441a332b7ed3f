/**
 * Runs a program under limits on its time, memory and output, in a second JVM that can be killed.
 * {@link etude.driver.limited.LimitedRun} runs in the host (the parent process). {@code ChildJvm} starts the child
 * process, in which {@code ChildMain} and {@code ChildRun} run.
 */
@NullMarked
package etude.driver.limited;

import org.jspecify.annotations.NullMarked;
