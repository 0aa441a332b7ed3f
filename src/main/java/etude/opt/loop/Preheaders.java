package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Dominators;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayList;
import java.util.List;

/** Gives each loop a preheader: a block that only jumps to the loop's header, and is the only way in from outside. */
public final class Preheaders {
    private Preheaders() {}

    /** Adds those that are missing, and returns the loops as they are then. */
    public static Loops ensure(Loops loops) {
        Function function = loops.flow().function();
        int blockCount = function.blockCount();
        for (Loop loop : loops.innermostFirst()) {
            List<ControlFlow.Incoming> entries = entries(loop, loops);
            if (entries.size() > 1 || entries.get(0).source().edges().size() > 1) {
                insert(loop.header(), entries);
            }
        }
        return function.blockCount() == blockCount ? loops : new Loops(new Dominators(Tidy.up(function)));
    }

    /** The preheader of one of the loops that {@link #ensure} has returned. */
    public static Block of(Loop loop, Loops loops) {
        return entries(loop, loops).get(0).source();
    }

    private static List<ControlFlow.Incoming> entries(Loop loop, Loops loops) {
        List<ControlFlow.Incoming> entries = new ArrayList<>(loops.flow().incoming(loop.header()));
        entries.removeIf(incoming -> loops.contains(loop, incoming.source()));
        return entries;
    }

    private static void insert(Block header, List<ControlFlow.Incoming> entries) {
        Block preheader = header.function().newBlock("preheader");
        header.parameters().forEach(parameter -> preheader.addParameter(parameter.type(), parameter.name()));
        new Emitter(preheader, header.instructions().get(0).span()).jump(new Edge(header, preheader.parameters()));
        entries.forEach(entry -> entry.edge().redirect(preheader, entry.edge().arguments()));
    }
}
