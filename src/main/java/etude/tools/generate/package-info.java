/**
 * Random test programs: one {@link etude.tools.generate.Generator} over the program model, and for each language a
 * profile of what it has, and a printer.
 */
@NullMarked
package etude.tools.generate;

import org.jspecify.annotations.NullMarked;
