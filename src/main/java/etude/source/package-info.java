/**
 * Decoded source files, spans within them, and what is known about those spans in terms that belong to no language:
 * tokens, syntax trees, symbols, and diagnostics as data and as text.
 */
@NullMarked
package etude.source;

import org.jspecify.annotations.NullMarked;
