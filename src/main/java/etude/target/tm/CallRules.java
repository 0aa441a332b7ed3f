package etude.target.tm;

import etude.codegen.Clobbers;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.ArgumentCheck;
import org.jspecify.annotations.Nullable;

/** Selects calls, returns, and the few routines of the run-time library, each of which is an instruction on TM. */
final class CallRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final Clobbers clobbers;
    private final boolean isEntry;

    CallRules(InstructionSelection selection, ArgumentSelector arguments, Clobbers clobbers, boolean isEntry) {
        this.selection = selection;
        this.arguments = arguments;
        this.clobbers = clobbers;
        this.isEntry = isEntry;
    }

    void call(Instruction call) {
        if (call.equals(tailCall())) {
            return;
        }
        selection.connectCall(TmMachine.CONVENTION, call.arguments(), call);
        if (!clobbers.areKnown(calleeOf(call))) {
            // Each level of a recursion has to write to the stack, or one that never returns would never overflow it.
            selection.operands().lateUse(returnAddress(), Constraint.COLD);
        }
        selection.emit(new TmOperation.Call(calleeOf(call)), clobbersOf(call));
    }

    void returnFrom(Instruction exit) {
        Instruction tailCall = tailCall();
        if (isEntry) {
            selection.emit(new TmOperation.Halt());
        } else if (tailCall != null) {
            selection.connectArguments(TmMachine.CONVENTION, tailCall.arguments());
            selection.operands().useFixed(returnAddress(), TmMachine.LINK);
            selection.emit(new TmOperation.TailCall(calleeOf(tailCall)), clobbersOf(tailCall));
        } else {
            selection.connectReturn(TmMachine.CONVENTION, exit);
            selection.emit(new TmOperation.Return(selection.operands().use(returnAddress(), Constraint.ANY)));
        }
    }

    /**
     * The call that ends the current block, if it can be a jump. Its callee must have been compiled already: every
     * recursion then keeps one true call, and an endless one still overflows the stack.
     */
    private @Nullable Instruction tailCall() {
        Block block = selection.block();
        Instruction exit = block.terminator();
        if (isEntry || !exit.is(Opcode.RETURN) || block.body().isEmpty()) {
            return null;
        }
        Instruction last = block.body().get(block.body().size() - 1);
        boolean canJump = last.is(Opcode.CALL)
                && clobbers.areKnown(calleeOf(last))
                && (exit.operandCount() == 0 || exit.operand(0).equals(last))
                && last.arguments().size()
                        <= TmMachine.CONVENTION.integerArguments().size();
        return canJump ? last : null;
    }

    private VirtualRegister returnAddress() {
        return selection.received(TmMachine.LINK, Primitive.I32, "return.address");
    }

    private static Function calleeOf(Instruction call) {
        return (Function) call.operand(0);
    }

    private RegisterSet clobbersOf(Instruction call) {
        return clobbers.of(calleeOf(call)).with(RegisterSet.of(TmMachine.LINK));
    }

    void callRoutine(Instruction call) {
        switch (call.routine()) {
            case PRINTLN_I32 -> print(call.operand(0), OutputFormat.NUMBER_LINE);
            case PRINTLN_BOOL -> print(call.operand(0), OutputFormat.BOOLEAN_LINE);
            case PRINT_I32 -> print(call.operand(0), OutputFormat.NUMBER);
            case PRINT_BYTE -> print(call.operand(0), OutputFormat.CHARACTER);
            case PRINT_STRING -> {
                for (byte character : ((Constant.Text) call.operand(0)).toByteArray()) {
                    print(Constant.i32(Byte.toUnsignedInt(character)), OutputFormat.CHARACTER);
                }
            }
            case I32_ARGUMENT, BOOL_ARGUMENT, BOOL_WORD_ARGUMENT -> loadArgument(call);
            // The machine is not told how many arguments it has.
            case EXPECT_ARGUMENTS -> {}
            default -> throw new IllegalArgumentException("no rule for " + call.routine());
        }
    }

    private void print(Value value, OutputFormat format) {
        selection.emit(new TmOperation.Print(arguments.use(arguments.of(value)), format));
    }

    private void loadArgument(Instruction call) {
        if (selection.isNeeded(call)) {
            int index = ArgumentCheck.operandOf(call);
            selection.emit(new TmOperation.LoadArgument(arguments.def(selection.registerOf(call)), index));
        }
    }
}
