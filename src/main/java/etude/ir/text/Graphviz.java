package etude.ir.text;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.source.Listing;
import java.util.List;

/** Draws the control-flow graphs of a program in the DOT language, one cluster for each function. */
public final class Graphviz {
    private final Listing listing;
    private final Function function;
    private final IrPrinter printer;

    private Graphviz(Listing listing, Function function) {
        this.listing = listing;
        this.function = function;
        this.printer = new IrPrinter(function);
    }

    public static Listing print(Program program) {
        Listing listing = new Listing();
        listing.add("digraph program {");
        listing.add("  graph [fontname=monospace];");
        listing.add("  node [shape=box, fontname=monospace];");
        listing.add("  edge [fontname=monospace];");
        for (Function function : program.functions()) {
            new Graphviz(listing, function).cluster();
        }
        listing.add("}");
        return listing;
    }

    private void cluster() {
        listing.add("  subgraph \"cluster " + function.name() + "\" {", function.span());
        listing.add("    label=\"" + printer.signature() + "\";");
        function.blocks().forEach(this::node);
        function.blocks().forEach(this::arrows);
        listing.add("  }");
    }

    private void node(Block block) {
        StringBuilder label = new StringBuilder(leftAligned(printer.heading(block)));
        for (Instruction instruction : block.instructions()) {
            label.append(leftAligned("  " + printer.instruction(instruction)));
        }
        listing.add("    " + id(block) + " [label=\"" + label + "\"];");
    }

    private void arrows(Block block) {
        List<Edge> edges = block.edges();
        for (int i = 0; i < edges.size(); i++) {
            String words = block.terminator().edgeLabel(i);
            String quoted = block.terminator().is(Opcode.SWITCH) ? "\"" + words + "\"" : words;
            String label = words.isEmpty() ? "" : " [label=" + quoted + "]";
            listing.add("    " + id(block) + " -> " + id(edges.get(i).target()) + label + ";");
        }
    }

    private String id(Block block) {
        return "\"" + function.name() + " " + printer.label(block) + "\"";
    }

    private static String leftAligned(String line) {
        return line.replace("\\", "\\\\").replace("\"", "\\\"") + "\\l";
    }
}
