package etude.driver.views;

import static etude.source.TerminalText.printable;

import etude.front.Analysis;
import etude.source.Lexeme;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import java.util.Locale;
import java.util.StringJoiner;

/** The tokens, the tree and the symbols of any language as text. Each line starts with its {@code LINE:COLUMN}. */
public final class AnalysisPrinter {
    /** Beyond this a node shows its depth as a number, or the text of a long chain would grow with its square. */
    private static final int MAX_INDENTED_DEPTH = 40;

    private static final int POSITION_WIDTH = 8;
    private static final int TOKEN_KIND_WIDTH = 16;
    private static final int SYMBOL_KIND_WIDTH = 10;

    private final SourceFile source;
    private final Listing listing = new Listing();

    private AnalysisPrinter(Analysis analysis) {
        this.source = analysis.source();
    }

    public static Listing tokens(Analysis analysis) {
        AnalysisPrinter printer = new AnalysisPrinter(analysis);
        for (Lexeme token : analysis.tokens()) {
            String text = analysis.source().text(token.span()).replace("\n", "\\n");
            printer.add(token.span(), padded(token.kind(), TOKEN_KIND_WIDTH) + printable(text));
        }
        return printer.listing;
    }

    public static Listing tree(Analysis analysis) {
        AnalysisPrinter printer = new AnalysisPrinter(analysis);
        printer.addNode(analysis.tree(), 0);
        return printer.listing;
    }

    public static Listing symbols(Analysis analysis) {
        AnalysisPrinter printer = new AnalysisPrinter(analysis);
        for (Symbol symbol : analysis.symbols()) {
            printer.addSymbol(symbol);
        }
        return printer.listing;
    }

    private void addNode(SyntaxNode node, int depth) {
        String indent = "  ".repeat(Math.min(depth, MAX_INDENTED_DEPTH));
        String level = depth > MAX_INDENTED_DEPTH ? "[" + depth + "] " : "";
        String detail =
                node.detail().isEmpty() ? "" : " " + printable(node.detail().replace("\n", "\\n"));
        String type = node.type().isEmpty() ? "" : " : " + node.type();
        add(node.span(), indent + level + node.label() + detail + type);
        for (SyntaxNode child : node.children()) {
            addNode(child, depth + 1);
        }
    }

    private void addSymbol(Symbol symbol) {
        StringJoiner uses = new StringJoiner(" ", "used at ", "").setEmptyValue("unused");
        for (Span use : symbol.uses()) {
            uses.add(position(use));
        }
        String kind = padded(symbol.kind().name().toLowerCase(Locale.ROOT), SYMBOL_KIND_WIDTH);
        String indent = symbol.owner().isPresent() ? "  " : "";
        String text = kind + indent + symbol.name() + ": " + symbol.type() + "  (" + uses + ")";
        if (symbol.declaration().isPresent()) {
            add(symbol.declaration().get(), text);
        } else {
            listing.add(padded("builtin", POSITION_WIDTH) + text);
        }
    }

    private void add(Span span, String text) {
        listing.add(padded(position(span), POSITION_WIDTH) + text, span);
    }

    private String position(Span span) {
        return source.line(span.start()) + ":" + source.column(span.start());
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
