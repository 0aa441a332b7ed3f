package etude.target.x86;

import etude.codegen.machine.RegisterSet;
import etude.codegen.select.Selection;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.Value;
import etude.target.NativeAbi;
import etude.target.x86.X86Operation.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Selects calls and returns. Arguments and results are fixed operands, so the allocator makes all the moves. */
final class CallRules {
    private final Selection selection;
    private final Arguments arguments;
    private final Program program;
    private final Map<Function, RegisterSet> clobbers;

    CallRules(Selection selection, Arguments arguments, Program program, Map<Function, RegisterSet> clobbers) {
        this.selection = selection;
        this.arguments = arguments;
        this.program = program;
        this.clobbers = clobbers;
    }

    // A callee that is unknown, or not compiled yet because it is a part of the same recursion, may change any
    // register.
    void call(Instruction call) {
        selection.connectCall(X86Machine.INTERNAL, call.arguments(), call);
        Function callee = call.callee();
        if (callee == null) {
            selection.emit(new X86Operation.CallIndirect(arguments.place(call.operand(0))), X86Machine.ALL);
        } else {
            selection.emit(callOf(NativeAbi.symbol(callee)), clobbers.getOrDefault(callee, X86Machine.ALL));
        }
    }

    void callRoutine(Instruction call) {
        List<Value> values = new ArrayList<>(call.operands());
        if (call.routine().mayFail()) {
            values.add(NativeAbi.failureText(program, call));
        }
        callC(NativeAbi.symbol(call.routine()), values, call);
    }

    void callC(String symbol, List<Value> values, Instruction result) {
        selection.connectCall(X86Machine.SYSTEM_V, values, result);
        selection.emit(callOf(symbol), X86Machine.CLOBBERED_BY_C);
    }

    private static Plain callOf(String symbol) {
        return new Plain("call", new Argument.Label(symbol));
    }

    void leave(Instruction exit) {
        for (Value value : exit.operands()) {
            selection.operands().useFixed(selection.registerOf(value), X86Machine.INTERNAL.result(value.type()));
        }
        selection.emit(new X86Operation.Return());
    }
}
