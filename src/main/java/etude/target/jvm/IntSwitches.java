package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Cases;
import etude.ir.Edge;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.target.SwitchLowering;
import java.util.List;

/**
 * The switches that become {@code tableswitch} or {@code lookupswitch}. Both take an int, so a long is narrowed first,
 * and goes to the default if that changes it.
 */
final class IntSwitches implements SwitchLowering.Form {
    /** The opcode, its padding, the default, and the bounds or the number of pairs. */
    private static final int HEADER_BYTES = 16;

    @Override
    public boolean accepts(Cases.Cluster cluster) {
        return Integer.MIN_VALUE <= cluster.low() && cluster.high() <= Integer.MAX_VALUE;
    }

    @Override
    public void emit(Emitter emitter, Value subject, Cases cases, List<Edge> edges) {
        if (subject.type() == Primitive.I32) {
            emitter.switchOn(subject, cases, edges);
            return;
        }
        Value narrow = emitter.convert(subject, Primitive.I32);
        Value fits = emitter.binary(Opcode.EQ, emitter.convert(narrow, Primitive.I64), subject);
        Block block = emitter.function().newBlock("switch");
        emitter.branch(fits, block, edges.get(Cases.DEFAULT).target());
        new Emitter(block, emitter.span()).switchOn(narrow, cases, edges);
    }

    /** The most bytes that the instruction takes. */
    static int size(Cases cases) {
        Cases.Cluster cluster = cases.asCluster();
        long words = cluster.isDense() ? cluster.high() - cluster.low() + 1 : 2 * cluster.valueCount();
        return HEADER_BYTES + Integer.BYTES * (int) words;
    }
}
