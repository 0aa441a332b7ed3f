package etude.target.llvm;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Value;
import etude.target.NativeAbi;
import java.util.StringJoiner;

/** Writes calls of the program's own functions and of the run-time library. */
final class CallWriter {
    private final ModuleTables tables;
    private final FunctionLines code;

    CallWriter(ModuleTables tables, FunctionLines code) {
        this.tables = tables;
        this.code = code;
    }

    void call(Instruction call) {
        if (call.operand(0) instanceof Constant.Foreign callee) {
            callForeign(call, callee);
            return;
        }
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        call.arguments().forEach(argument -> arguments.add(code.typed(argument)));
        code.define(call, "call fastcc " + code.type(call) + " " + code.value(call.operand(0)) + arguments);
    }

    private void callForeign(Instruction call, Constant.Foreign callee) {
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        for (Value argument : call.arguments()) {
            arguments.add(tables.types().foreignParameter(argument.type()) + " " + code.value(argument));
        }
        code.define(call, "call " + tables.library().foreign(callee) + arguments);
    }

    void runtime(Instruction call) {
        switch (call.routine()) {
            case ABS_F32, ABS_F64 ->
                code.define(call, ArithmeticWriter.intrinsic("fabs", call, tables.library(), code));
            case FLOOR_F32 -> code.define(call, ArithmeticWriter.intrinsic("floor", call, tables.library(), code));
            default -> callC(call, call.routine());
        }
    }

    private void callC(Instruction call, Routine routine) {
        String bool = tables.types().inC(Primitive.BOOL);
        StringJoiner arguments = new StringJoiner(", ", "(", ")");
        call.operands().forEach(argument -> arguments.add(code.widened(argument, bool)));
        if (routine.mayFail()) {
            arguments.add(code.typed(NativeAbi.failureText(tables.program(), call)));
        }
        String facts = GcEffects.allocates(routine) ? tables.metadata().collection() : "";
        String callee = routine == Routine.APPEND_BYTE
                ? tables.fastPaths().appendByte()
                : tables.library().routine(routine);
        code.defineNarrowed(call, "call " + callee + arguments + facts, bool);
    }
}
