/**
 * Random test programs: one {@link etude.grade.generate.Generator} over the program model, and for each language a
 * printer that also lists what the language has.
 */
@NullMarked
package etude.grade.generate;

import org.jspecify.annotations.NullMarked;
