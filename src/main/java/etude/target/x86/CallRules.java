package etude.target.x86;

import etude.codegen.Clobbers;
import etude.codegen.select.InstructionSelection;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.Value;
import etude.target.NativeAbi;
import etude.target.x86.X86Operation.Plain;
import java.util.ArrayList;
import java.util.List;

/** Selects calls and returns. Arguments and results are fixed operands, so the allocator makes all the moves. */
final class CallRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final Program program;
    private final Clobbers clobbers;

    CallRules(InstructionSelection selection, ArgumentSelector arguments, Program program, Clobbers clobbers) {
        this.selection = selection;
        this.arguments = arguments;
        this.program = program;
        this.clobbers = clobbers;
    }

    void call(Instruction call) {
        selection.connectCall(X86Machine.INTERNAL, call.arguments(), call);
        Function callee = call.callee();
        if (callee == null) {
            selection.emit(new X86Operation.CallIndirect(arguments.registerOrSlot(call.operand(0))), clobbers.of(null));
        } else {
            selection.emitCall(callOf(NativeAbi.symbol(callee)), callee);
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
        selection.emit(callOf(symbol), X86Machine.C_CALLER_SAVED);
    }

    private static Plain callOf(String symbol) {
        return new Plain("call", new Argument.Label(symbol));
    }

    void returnFrom(Instruction exit) {
        selection.connectReturn(X86Machine.INTERNAL, exit);
        selection.emit(new X86Operation.Return());
    }
}
