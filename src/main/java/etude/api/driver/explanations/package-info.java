/** The lesson behind each code of a diagnostic, with its examples. The texts are this package's resources. */
@NullMarked
package etude.api.driver.explanations;

import org.jspecify.annotations.NullMarked;
