package etude.driver.views;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.text.IrPrinter;
import etude.source.Listing;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The control-flow graph of one function. Its first block is the entry. */
public record FlowGraph(String name, Span span, List<Node> blocks, List<Arrow> edges) {
    /**
     * A basic block.
     *
     * @param name its label, which no other block of the function has
     * @param heading its label with its parameters
     */
    public record Node(String name, String heading, List<Listing.Line> lines) {}

    /** An edge between two named blocks. Those of a branch are labelled {@code true} and {@code false}, and those of a switch with their cases. */
    public record Arrow(String from, String to, String label) {}

    public static FlowGraph of(Function function) {
        IrPrinter printer = new IrPrinter(function);
        List<Node> nodes = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        for (Block block : function.blocks()) {
            List<Listing.Line> lines = block.instructions().stream()
                    .map(instruction -> new Listing.Line(printer.instruction(instruction), instruction.span()))
                    .toList();
            nodes.add(new Node(printer.label(block), printer.heading(block), lines));
            List<Edge> edges = block.edges();
            for (int i = 0; i < edges.size(); i++) {
                String label = block.terminator().edgeLabel(i);
                arrows.add(new Arrow(
                        printer.label(block), printer.label(edges.get(i).target()), label));
            }
        }
        return new FlowGraph(function.name(), function.span(), List.copyOf(nodes), List.copyOf(arrows));
    }
}
