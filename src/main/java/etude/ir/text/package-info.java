/** The IR as text: a printer, a parser that reads the same text back, and a Graphviz picture. */
@NullMarked
package etude.ir.text;

import org.jspecify.annotations.NullMarked;
