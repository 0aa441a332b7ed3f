package etude.target.tm;

import static etude.target.tm.TmMachine.STACK_POINTER;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Register;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.StackSlot;
import etude.ir.Constant;
import etude.target.tm.Assembly.Label;
import etude.target.tm.Condition.Sign;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Writes the instructions for one move or operation at a time, and keeps track of the stack pointer. */
final class OperationWriter {
    /** A run-time error is a jump out of the instruction memory, which faults on every simulator and takes no cell. */
    private static final int OUTSIDE = -1;

    private final Assembly out;
    private final Allocation allocation;
    private final Frame frame;

    /** How many words the stack pointer is below where it was on entry. */
    private int depth;

    OperationWriter(Assembly out, Allocation allocation, Frame frame) {
        this.out = out;
        this.allocation = allocation;
        this.frame = frame;
    }

    void assumeDepth(int words) {
        depth = words;
    }

    void changeDepth(int words) {
        if (words != depth) {
            String comment = words > depth ? "allocate the frame" : "free the frame";
            out.add(TmInstruction.address(TmOpcode.LDA, STACK_POINTER, depth - words, STACK_POINTER), comment);
            depth = words;
        }
    }

    void move(Move move) {
        if (move.to() instanceof StackSlot slot) {
            store(((Register) move.from()).number(), slot);
        } else {
            out.add(load(((Register) move.to()).number(), move.from()));
        }
    }

    private void store(int register, StackSlot slot) {
        out.add(TmInstruction.address(TmOpcode.ST, register, frame.offset(slot, depth), STACK_POINTER));
    }

    private TmInstruction load(int register, Location from) {
        if (from instanceof StackSlot slot) {
            return TmInstruction.address(TmOpcode.LD, register, frame.offset(slot, depth), STACK_POINTER);
        }
        return from instanceof Literal literal
                ? TmInstruction.address(TmOpcode.LDC, register, valueOf(literal), 0)
                : TmInstruction.address(TmOpcode.LDA, register, 0, ((Register) from).number());
    }

    /** Writes any operation but a branch. */
    void write(TmOperation operation) {
        if (operation instanceof TmOperation.Compute it) {
            out.add(TmInstruction.registers(
                    it.opcode(), register(it.result()), register(it.left()), register(it.right())));
        } else if (operation instanceof TmOperation.AddConstant it) {
            out.add(TmInstruction.address(TmOpcode.LDA, register(it.result()), it.constant(), register(it.value())));
        } else if (operation instanceof TmOperation.Divide it) {
            divide(it);
        } else if (operation instanceof TmOperation.SetIf it) {
            setIf(register(it.result()), it.condition());
        } else if (operation instanceof TmOperation.Check it) {
            failIf(it.condition().negated(), it.failure());
        } else if (operation instanceof TmOperation.Fail it) {
            out.jump(new Label(OUTSIDE), "run-time error");
            explainFaults(out.size() - 1, it.failure());
        } else if (operation instanceof TmOperation.Load it) {
            out.add(load(register(it.result()), it.slot()));
        } else if (operation instanceof TmOperation.Store it) {
            store(register(it.value()), it.slot());
        } else if (operation instanceof TmOperation.LoadArgument it) {
            int word = it.index() + 1;
            out.add(TmOpcode.LD, register(it.result()), new Label(word), "argument " + word);
        } else if (operation instanceof TmOperation.Print it) {
            out.add(it.format().instruction(register(it.value())));
        } else {
            transfer(operation);
        }
    }

    private void transfer(TmOperation operation) {
        if (operation instanceof TmOperation.Call it) {
            out.add(
                    TmInstruction.address(TmOpcode.LDA, TmMachine.LINK.number(), 1, TmInstruction.PC),
                    "return address");
            out.jump(out.labelOf(it.callee()), "call " + it.callee().name());
        } else if (operation instanceof TmOperation.TailCall it) {
            changeDepth(0);
            out.jump(out.labelOf(it.callee()), "go on in " + it.callee().name());
        } else if (operation instanceof TmOperation.Return it) {
            changeDepth(0);
            out.add(load(TmInstruction.PC, allocation.locationOf(it.address())), "return");
        } else if (operation instanceof TmOperation.Halt) {
            out.add(TmInstruction.HALT);
        } else {
            throw new IllegalArgumentException("cannot write " + operation);
        }
    }

    /** Where the divisor may be -1, that case negates instead. A positive divisor costs one more step. */
    private void divide(TmOperation.Divide division) {
        int result = register(division.result());
        int dividend = register(division.dividend());
        int divisor = register(division.divisor());
        Label done = new Label();
        if (division.scratch() != null) {
            int scratch = register(division.scratch());
            Label safe = new Label();
            out.add(TmOpcode.JGT, divisor, safe, "");
            out.add(TmInstruction.address(TmOpcode.LDA, scratch, 1, divisor));
            out.add(TmOpcode.JNE, scratch, safe, "");
            out.add(TmInstruction.registers(TmOpcode.SUB, result, scratch, dividend), "divide by -1");
            out.jump(done, "");
            out.place(safe);
        }
        out.add(TmInstruction.registers(TmOpcode.DIV, result, dividend, divisor));
        if (division.failure() != null) {
            explainFaults(out.size() - 1, division.failure());
        }
        out.place(done);
    }

    private void setIf(int result, Condition condition) {
        Label holds = new Label();
        out.add(TmInstruction.address(TmOpcode.LDC, result, 1, 0));
        jumpIf(condition, holds);
        out.add(TmInstruction.address(TmOpcode.LDC, result, 0, 0));
        out.place(holds);
    }

    private void failIf(Condition condition, RuntimeError failure) {
        int first = out.size();
        jumpIf(condition, new Label(OUTSIDE));
        explainFaults(first, failure);
    }

    /** Goes to {@code target} if the condition holds, and otherwise on to the next instruction. */
    void jumpIf(Condition condition, Label target) {
        Label otherwise = new Label();
        if (condition instanceof Sign sign) {
            jumpOn(sign, target);
        } else if (condition instanceof Condition.Either either) {
            jumpOn(either.first(), target);
            jumpOn(either.second(), target);
        } else if (condition instanceof Condition.Both both) {
            jumpOn(both.first().negated(), otherwise);
            jumpOn(both.second(), target);
        } else if (condition instanceof Condition.Majority majority) {
            Label oneIsEnough = new Label();
            jumpOn(majority.first(), oneIsEnough);
            jumpOn(majority.mostlyFalse().negated(), otherwise);
            jumpOn(majority.mostlyTrue().negated(), otherwise);
            out.place(oneIsEnough);
            jumpOn(majority.mostlyTrue(), target);
            jumpOn(majority.mostlyFalse(), target);
        }
        out.place(otherwise);
    }

    private void jumpOn(Sign sign, Label target) {
        out.add(sign.jump(), register(sign.value()), target, "");
    }

    private void explainFaults(int first, RuntimeError failure) {
        List<ToIntFunction<Simulator>> shown = new ArrayList<>();
        for (Operand operand : failure.shown()) {
            shown.add(readerOf(allocation.locationOf(operand)));
        }
        out.explainFaults(first, new FailureSite(failure.text(), shown));
    }

    private ToIntFunction<Simulator> readerOf(Location location) {
        if (location instanceof StackSlot slot) {
            int offset = frame.offset(slot, depth);
            return machine -> machine.word(machine.register(STACK_POINTER) + offset);
        }
        if (location instanceof Literal literal) {
            return machine -> valueOf(literal);
        }
        return machine -> machine.register(((Register) location).number());
    }

    private static int valueOf(Literal literal) {
        return (int) ((Constant.Int) literal.constant()).value();
    }

    private int register(Operand operand) {
        return ((Register) allocation.locationOf(operand)).number();
    }
}
