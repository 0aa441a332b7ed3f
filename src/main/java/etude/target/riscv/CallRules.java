package etude.target.riscv;

import static etude.target.riscv.RiscvMachine.A0;
import static etude.target.riscv.RiscvMachine.A1;
import static etude.target.riscv.RiscvMachine.A7;
import static java.util.Objects.requireNonNull;

import etude.codegen.Clobbers;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.target.ArgumentCheck;
import etude.target.riscv.Argument.Allocated;
import etude.target.riscv.RiscvOperation.Condition;
import etude.target.riscv.simulator.Rars;
import java.util.List;

/** Selects calls, system calls and returns. What they take and give are fixed operands, so the allocator moves it. */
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
        Function callee = requireNonNull(call.callee(), "no rule for an indirect call");
        selection.connectCall(RiscvMachine.CONVENTION, call.arguments(), call);
        selection.emit(new RiscvOperation.Call(callee), clobbers.of(callee));
    }

    void returnFrom(Instruction exit) {
        selection.connectReturn(RiscvMachine.CONVENTION, exit);
        selection.emit(new RiscvOperation.Return());
    }

    void callRoutine(Instruction call) {
        Value operand = call.operand(0);
        switch (call.routine()) {
            case PRINT_I32 -> systemCall(Rars.PRINT_INTEGER, operand);
            case PRINT_BYTE -> systemCall(Rars.PRINT_CHARACTER, operand);
            case PRINT_STRING -> systemCall(Rars.PRINT_STRING, operand);
            case PRINTLN_I32 -> {
                systemCall(Rars.PRINT_INTEGER, operand);
                systemCall(Rars.PRINT_CHARACTER, Constant.i32('\n'));
            }
            case PRINTLN_BOOL -> {
                pass(operand, A0);
                selection.emit(new RiscvOperation.CallRoutine(call.routine()), RegisterSet.of(A0, A7));
            }
            case EXPECT_ARGUMENTS -> expectArguments(call);
            case I32_ARGUMENT, BOOL_ARGUMENT, BOOL_WORD_ARGUMENT -> readArgument(call);
            default -> throw new IllegalArgumentException("no rule for " + call.routine());
        }
    }

    /** A call that prints. It changes no register. */
    private void systemCall(int number, Value argument) {
        pass(argument, A0);
        pass(Constant.i32(number), A7);
        selection.emit(new RiscvOperation.Plain("ecall", List.of()));
    }

    private void expectArguments(Instruction call) {
        Operand count = selection.operands().use(loadCommandLine(0), Constraint.REGISTER);
        Condition isRight = new Condition(Relation.EQUAL, new Allocated(count), arguments.source(call.operand(0)));
        RuntimeError failure = new RuntimeError(program.failureText(call), List.of(count));
        selection.emit(new RiscvOperation.Check(isRight, failure));
    }

    private void readArgument(Instruction call) {
        VirtualRegister text = loadCommandLine(1 + ArgumentCheck.operandOf(call));
        selection.operands().useFixed(text, A0);
        pass(Constant.utf8(program.failureText(call)), A1);
        selection.operands().defFixed(selection.registerOf(call), A0);
        selection.emit(new RiscvOperation.CallRoutine(call.routine()), RiscvMachine.CLOBBERED_BY_ROUTINES);
    }

    private VirtualRegister loadCommandLine(int word) {
        VirtualRegister result = selection.temporary(Primitive.I32);
        selection.emit(new RiscvOperation.LoadCommandLine(selection.operands().def(result, Constraint.REGISTER), word));
        return result;
    }

    private void pass(Value value, Register register) {
        selection.operands().useFixed(selection.registerOf(value), register);
    }
}
