package etude.target.llvm;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Operation;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.source.Listing;
import etude.source.Span;
import etude.target.NativeAbi;
import java.util.List;
import java.util.StringJoiner;

/** Writes the run-time errors of one function. Those of checks get blocks of their own, after all the others. */
final class FailureWriter {
    private final ModuleTables tables;
    private final LocalNames names;
    private final FunctionLines code;
    private final FunctionLines cold;

    FailureWriter(ModuleTables tables, LocalNames names, FunctionLines code, Span span) {
        this.tables = tables;
        this.names = names;
        this.code = code;
        this.cold = new FunctionLines(tables, names, span);
    }

    Listing blocks() {
        return cold.listing();
    }

    /** Goes on if a condition holds, and otherwise fails with the instruction's error. */
    void check(Instruction instruction, String condition) {
        String ok = names.after(instruction);
        String error = names.fresh("error");
        code.add("br i1 " + condition + ", label %" + ok + ", label %" + error
                + tables.metadata().rarelyFails());
        code.label(ok);
        cold.label(error);
        cold.at(instruction.span());
        report(instruction, cold);
    }

    void fail(Instruction instruction) {
        report(instruction, code);
    }

    private void report(Instruction instruction, FunctionLines out) {
        List<Value> shown = instruction.shownValues();
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        arguments.add(out.typed(NativeAbi.failureText(tables.program(), instruction)));
        for (int i = 0; i < Operation.MAX_MESSAGE_VALUES; i++) {
            Value value = i < shown.size() ? shown.get(i) : Constant.i64(0);
            boolean isNarrow = value.type() == Primitive.I32 && value instanceof Local;
            arguments.add(
                    "i64 " + (isNarrow ? out.temporary("sext " + out.typed(value) + " to i64") : out.value(value)));
        }
        out.add("call " + tables.library().fail() + arguments);
        out.add("unreachable");
    }
}
