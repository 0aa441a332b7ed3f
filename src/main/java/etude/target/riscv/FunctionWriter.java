package etude.target.riscv;

import static etude.target.riscv.RiscvMachine.A7;
import static etude.target.riscv.RiscvMachine.RA;
import static etude.target.riscv.RiscvMachine.SCRATCH;
import static etude.target.riscv.RiscvMachine.SP;
import static etude.target.riscv.RiscvMachine.ZERO;

import etude.codegen.CompiledFunction;
import etude.codegen.Linearizer;
import etude.codegen.machine.Failure;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Register;
import etude.codegen.machine.StackSlot;
import etude.codegen.regalloc.ParallelMove;
import etude.ir.Constant;
import etude.ir.Program;
import etude.source.Span;
import etude.target.riscv.RiscvOperation.Condition;
import etude.target.riscv.simulator.Rars;
import java.util.ArrayList;
import java.util.List;

/** Writes one compiled function: its blocks, its frame, and after them a stub for each check that can fail. */
final class FunctionWriter implements Linearizer.Writer {
    /**
     * How a function fits into its program.
     *
     * @param number differs from that of every other function, for the sake of the labels
     * @param isEntry whether it ends the program in place of returning
     * @param testsStack whether it tests for stack overflow
     */
    record Plan(int number, Frame frame, boolean isEntry, boolean testsStack) {}

    private record Stub(String label, Failure failure, Span span, boolean isFrameOpen) {}

    private final CompiledFunction compiled;
    private final Plan plan;
    private final Frame frame;
    private final Assembly out;
    private final DataSection data;
    private final Needs needs;
    private final List<Stub> stubs = new ArrayList<>();
    private boolean isFrameOpen;

    FunctionWriter(CompiledFunction compiled, Plan plan, Assembly out, DataSection data, Needs needs) {
        this.compiled = compiled;
        this.plan = plan;
        this.out = out;
        this.data = data;
        this.needs = needs;
        frame = plan.frame();
    }

    void write(String label) {
        out.note("");
        out.label(label, "");
        Linearizer.run(compiled, this);
        for (Stub stub : stubs) {
            out.label(stub.label(), "");
            out.at(stub.span());
            isFrameOpen = stub.isFrameOpen();
            fail(stub.failure());
        }
    }

    @Override
    public void begin(MachineBlock block) {
        if (!block.predecessors().isEmpty()) {
            out.label(labelOf(block), block.label());
        }
        Span span = block.instructions().get(0).span();
        out.at(span);
        isFrameOpen = compiled.frame().isFramed(block);
        if (compiled.frame().opensFrame(block) && frame.size() > 0) {
            openFrame(span);
        }
    }

    private void openFrame(Span span) {
        out.addConstant(SP, -frame.size());
        if (plan.testsStack()) {
            Failure overflow = new Failure(Program.STACK_OVERFLOW_TEXT, List.of());
            out.branch(Relation.BELOW, SP, needs.register(RiscvMachine.STACK_LIMIT), defer(overflow, span));
        }
        if (frame.savesReturnAddress()) {
            out.store(RA, frame.returnAddressOffset(), SP);
        }
    }

    private void leave() {
        if (plan.isEntry()) {
            out.loadConstant(A7, Rars.EXIT);
            out.instruction("ecall");
            return;
        }
        if (isFrameOpen && frame.savesReturnAddress()) {
            out.load(RA, frame.returnAddressOffset(), SP);
        }
        if (isFrameOpen && frame.size() > 0) {
            out.addConstant(SP, frame.size());
        }
        out.instruction("ret");
    }

    @Override
    public void at(Span span) {
        out.at(span);
    }

    @Override
    public void move(Move move) {
        if (move.to() instanceof StackSlot slot) {
            // The only constant that is stored without passing through a register is zero.
            out.store(move.from() instanceof Register from ? from : ZERO, frame.offset(slot, isFrameOpen), SP);
        } else {
            load((Register) move.to(), move.from());
        }
    }

    private void load(Register to, Location from) {
        if (from instanceof Register register) {
            out.instruction("mv", to, register);
        } else if (from instanceof StackSlot slot) {
            out.load(to, frame.offset(slot, isFrameOpen), SP);
        } else if (((Literal) from).constant() instanceof Constant.Text text) {
            out.loadAddress(to, data.symbolOf(text));
        } else {
            out.loadConstant(to, (int) ((Constant.Int) ((Literal) from).constant()).value());
        }
    }

    @Override
    public void write(MachineInstruction instruction) {
        MachineOperation operation = instruction.operation();
        if (operation instanceof RiscvOperation.Plain plain) {
            writePlain(plain);
        } else if (operation instanceof RiscvOperation.LoadCommandLine load) {
            out.load(registerOf(load.result()), load.word() * Rars.WORD, needs.register(RiscvMachine.COMMAND_LINE));
        } else if (operation instanceof RiscvOperation.Check check) {
            branchIf(check.condition().negated(), defer(check.failure(), instruction.span()));
        } else if (operation instanceof RiscvOperation.Fail fail) {
            fail(fail.failure());
        } else if (operation instanceof RiscvOperation.Call call) {
            out.call(RA, Assembly.labelOf(call.callee()));
        } else if (operation instanceof RiscvOperation.CallRoutine call) {
            out.call(SCRATCH, needs.routine(call.routine().toString()));
        } else {
            leave();
        }
    }

    private void writePlain(RiscvOperation.Plain plain) {
        List<Object> operands = new ArrayList<>();
        for (Argument argument : plain.arguments()) {
            operands.add(argument instanceof Argument.Immediate immediate ? immediate.value() : registerOf(argument));
        }
        out.instruction(plain.mnemonic(), operands.toArray());
    }

    @Override
    public void branch(MachineInstruction branch, boolean negated, MachineBlock target) {
        Condition condition = ((RiscvOperation.Branch) branch.operation()).condition();
        branchIf(negated ? condition.negated() : condition, labelOf(target));
    }

    private void branchIf(Condition condition, String target) {
        out.branch(condition.relation(), registerOf(condition.left()), registerOf(condition.right()), target);
    }

    @Override
    public void jump(MachineBlock target) {
        out.jump(labelOf(target));
    }

    /** Notes that a stub is needed, and returns its label. */
    private String defer(Failure failure, Span span) {
        String label = ".L" + plan.number() + "_fail" + stubs.size();
        stubs.add(new Stub(label, failure, span, isFrameOpen));
        return label;
    }

    private void fail(Failure failure) {
        List<Move> moves = failure.movesInto(RiscvMachine.A, compiled.allocation());
        ParallelMove.sequence(moves, () -> SCRATCH).forEach(this::move);
        out.jump(needs.routine("fail"));
    }

    private Register registerOf(Argument argument) {
        return argument instanceof Argument.Allocated allocated ? registerOf(allocated.operand()) : ZERO;
    }

    private Register registerOf(Operand operand) {
        return (Register) compiled.allocation().locationOf(operand);
    }

    private String labelOf(MachineBlock block) {
        return ".L" + plan.number() + "_" + block.index();
    }
}
