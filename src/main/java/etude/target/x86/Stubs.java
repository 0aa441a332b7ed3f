package etude.target.x86;

import etude.codegen.machine.Location;
import etude.codegen.machine.Move;
import etude.codegen.machine.Register;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.StackSlot;
import etude.codegen.regalloc.ParallelMove;
import etude.source.Span;
import etude.target.NativeAbi;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.Argument.Label;
import etude.target.x86.Argument.Placed;
import etude.target.x86.X86Operation.Check;
import etude.target.x86.X86Operation.Checked;
import etude.target.x86.X86Operation.Divide;
import etude.target.x86.X86Operation.FastPath;
import etude.target.x86.X86Operation.Plain;
import etude.target.x86.X86Operation.Truncate;
import java.util.ArrayList;
import java.util.List;

/** The rare paths of a function's operations. They are placed out of line, after all its blocks. */
final class Stubs {
    private record Stub(Label label, X86Operation operation, Span span, int depth) {}

    private final Assembly out;
    private final LineWriter lines;
    private final String prefix;
    private final List<Stub> stubs = new ArrayList<>();
    private int labelCount;

    /** Takes a prefix for labels that no other function has. */
    Stubs(Assembly out, LineWriter lines, String prefix) {
        this.out = out;
        this.lines = lines;
        this.prefix = prefix;
    }

    Label newLabel() {
        return new Label(prefix + "s" + labelCount++);
    }

    /** Where a stub that does not fail comes back to. */
    static Label resume(Label stub) {
        return new Label(stub.name() + ".back");
    }

    /** Notes that an operation needs its stub, and returns the stub's label. */
    Label defer(X86Operation operation, Span span) {
        Label label = newLabel();
        stubs.add(new Stub(label, operation, span, lines.depth()));
        return label;
    }

    void writeAll() {
        for (Stub stub : stubs) {
            out.label(stub.label().name());
            out.at(stub.span());
            lines.assumeDepth(stub.depth());
            write(stub.operation(), resume(stub.label()));
        }
    }

    private void write(X86Operation operation, Label back) {
        if (operation instanceof Check check) {
            fail(check.failure());
        } else if (operation instanceof Checked checked) {
            if (checked.undo() != null) {
                lines.write(checked.undo());
            }
            fail(checked.failure());
        } else if (operation instanceof FastPath fastPath) {
            slowPath(fastPath, back);
        } else if (operation instanceof Divide divide) {
            divideByMinusOne(divide.divisor().width(), back);
        } else {
            saturate((Truncate) operation, back);
        }
    }

    /** Writes the call that reports a run-time error. It does not return, so it may destroy any register. */
    void fail(RuntimeError failure) {
        List<Move> moves = failure.movesInto(X86Machine.SYSTEM_V.integerArguments(), lines.allocation());
        // By the time that a cycle is broken, only the registers of cycles are still to be read, and %rax is in none.
        ParallelMove.sequence(moves, () -> X86Machine.RAX).forEach(lines::move);
        for (Move move : moves) {
            if (Width.of(move.type()) == Width.LONG) {
                lines.write("movslq", new Placed(move.to(), Width.LONG), new Placed(move.to(), Width.QUAD));
            }
        }
        if (lines.depth() == 0) {
            lines.changeDepth(NativeAbi.WORD);
        }
        lines.write("call", new Label(NativeAbi.FAIL));
    }

    /** Saves the registers that C may change below the frame, where the garbage collector sees them too. */
    private void slowPath(FastPath call, Label back) {
        List<Register> saved = new ArrayList<>(X86Machine.INTEGERS);
        saved.removeAll(X86Machine.C_CALLEE_SAVED);
        int depth = lines.depth();
        lines.changeDepth(((depth / NativeAbi.WORD + saved.size()) | 1) * NativeAbi.WORD);
        for (Register register : saved) {
            lines.write("movq", whole(register), savedCopy(register, saved));
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            Argument argument = call.arguments().get(i);
            Argument source = argument instanceof Allocated value ? savedCopy(locationOf(value), saved) : argument;
            lines.write(
                    "movq", source, whole(X86Machine.SYSTEM_V.integerArguments().get(i)));
        }
        lines.write("call", new Label(call.function()));
        lines.write("movq", whole(X86Machine.RAX), savedCopy(locationOf(call.result()), saved));
        for (Register register : saved) {
            lines.write("movq", savedCopy(register, saved), whole(register));
        }
        lines.changeDepth(depth);
        lines.write("jmp", back);
    }

    /** Where a register's value is kept during the call: on top of the stack, or else in the register itself. */
    private static Placed savedCopy(Location register, List<Register> saved) {
        int index = saved.indexOf(register);
        return whole(index < 0 ? register : new StackSlot(StackSlot.Area.OUTGOING, index));
    }

    private Location locationOf(Allocated value) {
        return lines.allocation().locationOf(value.operand());
    }

    private static Placed whole(Location location) {
        return new Placed(location, Width.QUAD);
    }

    private void divideByMinusOne(Width width, Label back) {
        Placed remainder = new Placed(X86Machine.RDX, Width.LONG);
        lines.write(new Plain("neg", width, new Placed(X86Machine.RAX, width)));
        lines.write("xorl", remainder, remainder);
        lines.write("jmp", back);
    }

    // NaN gives 0. Otherwise the sign bit less 1 is 0 or -1, and flipping the top bit makes that MIN or MAX.
    private void saturate(Truncate truncate, Label back) {
        Allocated input = truncate.input();
        Allocated result = truncate.result();
        Allocated lowHalf = result.as(Width.LONG);
        lines.write("xorl", lowHalf, lowHalf);
        lines.write(new Plain("ucomi", input.width(), input, input));
        lines.write("jp", back);
        lines.write(input.width() == Width.SINGLE ? "movmskps" : "movmskpd", input, lowHalf);
        lines.write("andl", new Immediate(1), lowHalf);
        lines.write(new Plain("dec", result.width(), result));
        lines.write(new Plain("btc", result.width(), new Immediate(result.width() == Width.LONG ? 31 : 63), result));
        lines.write("jmp", back);
    }
}
