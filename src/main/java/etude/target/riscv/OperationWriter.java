package etude.target.riscv;

import static etude.target.riscv.RiscvMachine.A7;
import static etude.target.riscv.RiscvMachine.RA;
import static etude.target.riscv.RiscvMachine.SCRATCH;
import static etude.target.riscv.RiscvMachine.SP;
import static etude.target.riscv.RiscvMachine.ZERO;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Register;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.StackSlot;
import etude.codegen.regalloc.ParallelMove;
import etude.ir.Arithmetic;
import etude.ir.Constant;
import etude.ir.Program;
import etude.source.Span;
import etude.target.riscv.RiscvOperation.Condition;
import etude.target.riscv.simulator.Rars;
import java.util.ArrayList;
import java.util.List;

/** Writes the instructions for one move or operation at a time, and the prologue and the epilogue. */
final class OperationWriter {
    /** The path of a check that fails. It is placed out of line, after all the blocks. */
    private record Stub(String label, RuntimeError failure, Span span, boolean hasFrame) {}

    private final Allocation allocation;
    private final FunctionPlan plan;
    private final Frame frame;
    private final Assembly out;
    private final DataSection data;
    private final RuntimeDependencies dependencies;
    private final List<Stub> stubs = new ArrayList<>();
    private boolean hasFrame;

    OperationWriter(
            Allocation allocation,
            FunctionPlan plan,
            Assembly out,
            DataSection data,
            RuntimeDependencies dependencies) {
        this.allocation = allocation;
        this.plan = plan;
        this.out = out;
        this.data = data;
        this.dependencies = dependencies;
        frame = plan.frame();
    }

    /** States whether the frame exists from here on. */
    void assumeFrame(boolean isAllocated) {
        hasFrame = isAllocated;
    }

    void writePrologue(Span span) {
        if (frame.size() == 0) {
            return;
        }
        out.addConstant(SP, -frame.size());
        if (plan.testsStack()) {
            RuntimeError overflow = new RuntimeError(Program.STACK_OVERFLOW_TEXT, List.of());
            out.branch(Relation.BELOW, SP, dependencies.register(RiscvMachine.STACK_LIMIT), defer(overflow, span));
        }
        if (frame.savesReturnAddress()) {
            out.store(RA, frame.returnAddressOffset(), SP);
        }
    }

    void move(Move move) {
        if (move.to() instanceof StackSlot slot) {
            // The only constant that is stored without passing through a register is zero.
            out.store(move.from() instanceof Register from ? from : ZERO, frame.offset(slot, hasFrame), SP);
        } else {
            load((Register) move.to(), move.from());
        }
    }

    private void load(Register to, Location from) {
        if (from instanceof Register register) {
            out.instruction("mv", to, register);
        } else if (from instanceof StackSlot slot) {
            out.load(to, frame.offset(slot, hasFrame), SP);
        } else if (((Literal) from).constant() instanceof Constant.Text text) {
            out.loadAddress(to, data.symbolOf(text));
        } else {
            out.loadConstant(to, (int) Arithmetic.encode(((Literal) from).constant()));
        }
    }

    /** Writes any operation but a branch. */
    void write(RiscvOperation operation, Span span) {
        if (operation instanceof RiscvOperation.Plain plain) {
            writePlain(plain);
        } else if (operation instanceof RiscvOperation.Load load) {
            load(registerOf(load.result()), load.slot());
        } else if (operation instanceof RiscvOperation.Store store) {
            out.store(registerOf(store.value()), frame.offset(store.slot(), hasFrame), SP);
        } else if (operation instanceof RiscvOperation.LoadCommandLine load) {
            out.load(
                    registerOf(load.result()),
                    load.word() * Rars.WORD,
                    dependencies.register(RiscvMachine.COMMAND_LINE));
        } else if (operation instanceof RiscvOperation.Check check) {
            branchIf(check.condition().negated(), defer(check.failure(), span));
        } else if (operation instanceof RiscvOperation.Fail fail) {
            fail(fail.failure());
        } else if (operation instanceof RiscvOperation.Call call) {
            out.call(RA, Assembly.labelOf(call.callee()));
        } else if (operation instanceof RiscvOperation.CallRoutine call) {
            out.call(SCRATCH, dependencies.routine(call.routine().toString()));
        } else {
            writeEpilogue();
        }
    }

    private void writePlain(RiscvOperation.Plain plain) {
        List<Object> operands = new ArrayList<>();
        for (Argument argument : plain.arguments()) {
            operands.add(argument instanceof Argument.Immediate immediate ? immediate.value() : registerOf(argument));
        }
        out.instruction(plain.mnemonic(), operands.toArray());
    }

    private void writeEpilogue() {
        if (plan.isEntry()) {
            out.loadConstant(A7, Rars.EXIT);
            out.instruction("ecall");
            return;
        }
        if (hasFrame && frame.savesReturnAddress()) {
            out.load(RA, frame.returnAddressOffset(), SP);
        }
        if (hasFrame && frame.size() > 0) {
            out.addConstant(SP, frame.size());
        }
        out.instruction("ret");
    }

    void branchIf(Condition condition, String target) {
        out.branch(condition.relation(), registerOf(condition.left()), registerOf(condition.right()), target);
    }

    /** Notes that a stub is needed, and returns its label. */
    private String defer(RuntimeError failure, Span span) {
        String label = plan.labelPrefix() + "fail" + stubs.size();
        stubs.add(new Stub(label, failure, span, hasFrame));
        return label;
    }

    void writeStubs() {
        for (Stub stub : stubs) {
            out.label(stub.label(), "");
            out.at(stub.span());
            assumeFrame(stub.hasFrame());
            fail(stub.failure());
        }
    }

    private void fail(RuntimeError failure) {
        List<Move> moves = failure.movesInto(RiscvMachine.A, allocation);
        ParallelMove.sequence(moves, () -> SCRATCH).forEach(this::move);
        out.jump(dependencies.routine("fail"));
    }

    private Register registerOf(Argument argument) {
        return argument instanceof Argument.Allocated allocated ? registerOf(allocated.operand()) : ZERO;
    }

    private Register registerOf(Operand operand) {
        return (Register) allocation.locationOf(operand);
    }
}
