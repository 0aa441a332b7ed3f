/**
 * Random program generation (fuzzing) for differential testing. There is one {@link etude.tools.generate.Generator},
 * which builds trees of the program model. Each language has a profile that lists its features, and a printer.
 */
@NullMarked
package etude.tools.generate;

import org.jspecify.annotations.NullMarked;
