package etude.target;

import etude.ir.Block;
import etude.ir.Cases;
import etude.ir.Cases.Case;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.ValueRange;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Switch lowering leaves only the switches that a target has an instruction for. The cases are divided into clusters,
 * and a balanced binary search chooses the cluster. One with several cases stays a switch, and a single case becomes a
 * comparison. Bernstein, "Producing Good Code for the Case Statement", 1985.
 *
 * <p>The switches that remain pass no arguments, since a table holds only the addresses of blocks.
 */
public final class SwitchLowering {
    /** A target's switch instruction. */
    public interface Form {
        /** Whether one instruction can choose among these cases. */
        boolean accepts(Cases.Cluster cluster);

        /** Ends the emitter's block with a switch, after whatever brings the subject into the form that it needs. */
        default void emit(Emitter emitter, Value subject, Cases cases, List<Edge> edges) {
            emitter.switchOn(subject, cases, edges);
        }
    }

    /** Up to this many clusters are tried one after another, which takes no more comparisons than a search. */
    private static final int MAX_LINEAR_CLUSTERS = 3;

    private final Form form;
    private final Instruction original;
    private final Value subject;

    /** For each edge of the original, a block without parameters that leads there. */
    private final List<Block> targets = new ArrayList<>();

    private SwitchLowering(Form form, Instruction original) {
        this.form = form;
        this.original = original;
        subject = original.operand(0);
    }

    public static void run(Function function, Form form) {
        boolean changed = false;
        for (Block block : List.copyOf(function.blocks())) {
            if (block.terminator().is(Opcode.SWITCH)) {
                new SwitchLowering(form, block.removeTerminator()).lowerInto(block);
                changed = true;
            }
        }
        if (changed) {
            Tidy.up(function);
        }
    }

    private void lowerInto(Block block) {
        Emitter emitter = new Emitter(block, original.span());
        for (Edge edge : original.edges()) {
            targets.add(edge.arguments().isEmpty() ? edge.target() : split(edge, emitter));
        }
        search(emitter, original.cases().clusters(form::accepts), ValueRange.of(subject.type()));
    }

    private static Block split(Edge edge, Emitter outer) {
        Emitter emitter = inNewBlock("case", outer);
        emitter.jump(edge);
        return emitter.block();
    }

    private static Emitter inNewBlock(String label, Emitter outer) {
        return new Emitter(outer.function().newBlock(label), outer.span());
    }

    /** Ends the emitter's block, in which the subject is known to lie in a range. */
    private void search(Emitter emitter, List<Cases> clusters, ValueRange known) {
        if (clusters.size() <= MAX_LINEAR_CLUSTERS) {
            tryInOrder(emitter, clusters, known);
            return;
        }
        int middle = clusters.size() / 2;
        long pivot = clusters.get(middle).low();
        Emitter lower = inNewBlock("search", emitter);
        Emitter upper = inNewBlock("search", emitter);
        emitter.branch(emitter.binary(Opcode.LT, subject, pivot), lower.block(), upper.block());
        search(lower, clusters.subList(0, middle), new ValueRange(known.min(), pivot - 1));
        search(upper, clusters.subList(middle, clusters.size()), new ValueRange(pivot, known.max()));
    }

    private void tryInOrder(Emitter emitter, List<Cases> clusters, ValueRange known) {
        for (Cases cluster : clusters.subList(0, clusters.size() - 1)) {
            Block next = emitter.function().newBlock("search");
            test(emitter, cluster, known, next);
            emitter.enter(next);
        }
        test(emitter, clusters.get(clusters.size() - 1), known, targets.get(Cases.DEFAULT));
    }

    private void test(Emitter emitter, Cases cluster, ValueRange known, Block otherwise) {
        if (cluster.list().size() > 1) {
            emitSwitch(emitter, cluster, otherwise);
            return;
        }
        Case only = cluster.list().get(0);
        Block target = targets.get(only.edge());
        if (only.low() == known.min() && only.high() == known.max()) {
            emitter.jump(target);
        } else {
            emitter.branch(isWithin(emitter, only, known), target, otherwise);
        }
    }

    private Value isWithin(Emitter emitter, Case range, ValueRange known) {
        if (range.low() == range.high()) {
            return emitter.binary(Opcode.EQ, subject, range.low());
        }
        if (range.low() == known.min()) {
            return emitter.binary(Opcode.LE, subject, range.high());
        }
        if (range.high() == known.max()) {
            return emitter.binary(Opcode.GE, subject, range.low());
        }
        Value offset = emitter.binary(Opcode.SUB, subject, range.low());
        return emitter.binary(Opcode.BELOW, offset, range.high() - range.low() + 1);
    }

    /** The new switch has only the edges that its own cases take, so they get new indices. */
    private void emitSwitch(Emitter emitter, Cases cluster, Block otherwise) {
        List<Edge> edges = new ArrayList<>(List.of(new Edge(otherwise)));
        Map<Integer, Integer> indices = new HashMap<>();
        List<Case> renumbered = new ArrayList<>();
        for (Case each : cluster.list()) {
            if (indices.putIfAbsent(each.edge(), edges.size()) == null) {
                edges.add(new Edge(targets.get(each.edge())));
            }
            renumbered.add(new Case(each.low(), each.high(), indices.getOrDefault(each.edge(), Cases.DEFAULT)));
        }
        form.emit(emitter, subject, new Cases(renumbered), edges);
    }
}
