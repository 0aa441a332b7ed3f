package etude.ir;

import etude.source.Span;

/**
 * An optimization remark: what a pass did at one place in the source, or why it did not.
 *
 * @param pass the name of the pass, such as {@code vectorize}
 * @param isApplied whether the optimization was made
 * @param text a phrase for the user, such as "not inlined: recursive"
 */
public record Remark(String pass, Span span, boolean isApplied, String text) {}
