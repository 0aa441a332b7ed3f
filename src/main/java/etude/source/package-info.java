/** Decoded source files, spans within them, and diagnostics as data and as text. */
@NullMarked
package etude.source;

import org.jspecify.annotations.NullMarked;
