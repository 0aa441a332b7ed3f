/** What a random program may use, and the source of the random choices. The generator and its policies share these. */
@NullMarked
package etude.tools.generate.choice;

import org.jspecify.annotations.NullMarked;
