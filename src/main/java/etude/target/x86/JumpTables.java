package etude.target.x86;

import etude.ir.Cases;
import etude.ir.Cases.Case;
import etude.ir.Edge;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.target.SwitchLowering;
import java.util.ArrayList;
import java.util.List;

/**
 * The switches that become jump tables: dense ones, whose subject is turned into an i64 index that counts from 0. One
 * unsigned comparison then tests both ends of the table.
 */
final class JumpTables implements SwitchLowering.Form {
    /** A table may start with this many entries for the default, if that saves the subtraction. */
    private static final int MAX_PADDING = 8;

    @Override
    public boolean accepts(Cases.Cluster cluster) {
        return cluster.isDense();
    }

    @Override
    public void emit(Emitter emitter, Value subject, Cases cases, List<Edge> edges) {
        long first = 0 <= cases.low() && cases.low() <= MAX_PADDING ? 0 : cases.low();
        Value wide = emitter.convert(subject, Primitive.I64);
        List<Case> shifted = new ArrayList<>();
        for (Case each : cases.list()) {
            shifted.add(new Case(each.low() - first, each.high() - first, each.edge()));
        }
        emitter.switchOn(first == 0 ? wide : emitter.binary(Opcode.ADD, wide, -first), new Cases(shifted), edges);
    }
}
