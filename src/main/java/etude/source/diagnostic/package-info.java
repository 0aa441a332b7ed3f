/**
 * Errors and warnings as data, independent of any one language.
 *
 * <p>{@code Code} is the catalogue of their kinds, and a {@code Diagnostic} is one of them at one place. The
 * {@code DiagnosticLog} collects and orders them, and the {@code DiagnosticRenderer} writes them for a terminal. Each
 * code has an {@code Explanation}, whose text is among this package's resources.
 */
@NullMarked
package etude.source.diagnostic;

import org.jspecify.annotations.NullMarked;
