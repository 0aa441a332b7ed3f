package etude.ir.text;

import etude.source.SourceFile;
import etude.source.Span;

/** Text that is not IR. The message has the form {@code FILE:LINE:COLUMN: error: MESSAGE}. */
public final class IrSyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1;

    IrSyntaxException(SourceFile source, Span span, String message) {
        super(source.locate(span) + ": error: " + message);
    }
}
