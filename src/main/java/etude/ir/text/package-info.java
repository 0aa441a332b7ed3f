/**
 * The IR as text. {@code IrPrinter} writes it, and {@code IrParser} reads the same text back. {@code Graphviz} draws
 * it, and {@code FunctionText} prepares it for a comparison of two moments.
 */
@NullMarked
package etude.ir.text;

import org.jspecify.annotations.NullMarked;
