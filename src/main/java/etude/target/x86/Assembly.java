package etude.target.x86;

import etude.ir.Constant;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Span;
import org.jspecify.annotations.Nullable;

/** Writes lines of assembly to a listing, and ties each instruction to its line of source for readers and debuggers. */
final class Assembly {
    private static final String INDENT = "    ";
    private static final int MNEMONIC_COLUMNS = 8;

    private final SourceFile source;
    private final Listing listing = new Listing();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Span span;
    private int lastLine;

    Assembly(SourceFile source) {
        this.source = source;
    }

    /** Bytes as a string of the assembler. */
    static String quote(Constant.Text bytes) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : bytes.bytes().toCharArray()) {
            if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
                quoted.append(c);
            } else {
                quoted.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
            }
        }
        return quoted.append('"').toString();
    }

    Listing listing() {
        return listing;
    }

    /** Sets the origin of the instructions that follow. */
    void at(Span span) {
        this.span = span;
    }

    void blankLine() {
        listing.add("");
    }

    void label(String name) {
        listing.add(name + ":");
    }

    void label(String name, String remark) {
        listing.add(name + ":    # " + remark);
    }

    void directive(String directive) {
        listing.add(INDENT + directive);
    }

    void beginFunction(String symbol) {
        blankLine();
        directive(".p2align 4");
        directive(".type " + symbol + ", @function");
        label(symbol);
        directive(".cfi_startproc");
    }

    void endFunction(String symbol) {
        directive(".cfi_endproc");
        directive(".size " + symbol + ", .-" + symbol);
    }

    void instruction(String mnemonic, String... arguments) {
        if (span != null) {
            locate(span);
        }
        text.setLength(0);
        text.append(INDENT).append(mnemonic);
        for (int i = 0; i < arguments.length; i++) {
            text.append(i == 0 ? " " : ", ");
            while (text.length() < INDENT.length() + MNEMONIC_COLUMNS) {
                text.append(' ');
            }
            text.append(arguments[i]);
        }
        listing.add(text.toString(), span);
    }

    private void locate(Span span) {
        int line = source.line(span.start());
        if (line != lastLine) {
            lastLine = line;
            listing.add(INDENT + ".loc 1 " + line + "    # " + Listing.quotation(source, line), span);
        }
    }
}
