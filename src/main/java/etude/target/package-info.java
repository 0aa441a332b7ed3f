/** The {@link etude.target.Target} interface, and what the targets share to write, build and run programs. */
@NullMarked
package etude.target;

import org.jspecify.annotations.NullMarked;
