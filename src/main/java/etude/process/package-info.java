/** Child processes: their command lines, and their scratch files, of which nothing is left when a job or the JVM ends. */
@NullMarked
package etude.process;

import org.jspecify.annotations.NullMarked;
