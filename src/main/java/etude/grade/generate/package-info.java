/**
 * Random test programs: one {@link etude.grade.generate.Generator} over the program model, and for each language a
 * profile of what it has, and a printer.
 */
@NullMarked
package etude.grade.generate;

import org.jspecify.annotations.NullMarked;
