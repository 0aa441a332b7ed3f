package etude.target.x86;

import etude.codegen.machine.Operand;
import etude.source.Span;
import etude.target.x86.Argument.Address;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.Argument.Label;
import etude.target.x86.X86Operation.Add;
import etude.target.x86.X86Operation.CallIndirect;
import etude.target.x86.X86Operation.Check;
import etude.target.x86.X86Operation.Checked;
import etude.target.x86.X86Operation.Commutative;
import etude.target.x86.X86Operation.ConditionalMove;
import etude.target.x86.X86Operation.Divide;
import etude.target.x86.X86Operation.Fail;
import etude.target.x86.X86Operation.FastPath;
import etude.target.x86.X86Operation.Plain;
import etude.target.x86.X86Operation.Sequence;
import etude.target.x86.X86Operation.SetIf;
import etude.target.x86.X86Operation.Test;
import etude.target.x86.X86Operation.Truncate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes every operation but branches and returns, and makes the peephole optimizations: small local improvements that
 * depend on the registers chosen. For example, {@code cmp $0, r} becomes {@code test r, r}, and a copy followed by an
 * addition becomes one {@code lea}. A textbook's peephole optimizer is a separate pass over the finished code. Here
 * each improvement is made as its instruction is written.
 */
final class OperationWriter {
    private final Assembly out;
    private final LineWriter lines;
    private final Stubs stubs;

    OperationWriter(Assembly out, LineWriter lines, Stubs stubs) {
        this.out = out;
        this.lines = lines;
        this.stubs = stubs;
    }

    void write(X86Operation operation, Span span) {
        if (operation instanceof Plain plain) {
            lines.write(plain);
        } else if (operation instanceof Sequence sequence) {
            sequence.lines().forEach(lines::write);
        } else if (operation instanceof Commutative commutative) {
            commutative(commutative);
        } else if (operation instanceof Add add) {
            add(add);
        } else if (operation instanceof SetIf set) {
            lines.write("xorl", set.result(), set.result());
            lines.write("set" + test(set.test()), set.result().as(Width.BYTE));
        } else if (operation instanceof ConditionalMove conditionalMove) {
            conditionalMove(conditionalMove);
        } else if (operation instanceof Check check) {
            lines.write("j" + test(check.test()).negated(), stubs.defer(check, span));
        } else if (operation instanceof Checked checked) {
            lines.write(checked.arithmetic());
            lines.write("jo", stubs.defer(checked, span));
        } else if (operation instanceof Divide divide) {
            divide(divide, stubs.defer(divide, span));
        } else if (operation instanceof Truncate truncate) {
            truncate(truncate, stubs.defer(truncate, span));
        } else if (operation instanceof X86Operation.ZeroUpper) {
            lines.write("vzeroupper");
        } else if (operation instanceof FastPath fastPath) {
            fastPath(fastPath, stubs.defer(fastPath, span));
        } else if (operation instanceof CallIndirect call) {
            out.instruction("call", "*" + lines.text(call.callee()));
        } else {
            stubs.fail(((Fail) operation).failure());
        }
    }

    /** Sets the flags, and returns the condition under which the test holds. */
    Condition test(Test test) {
        List<Argument> arguments = test.comparison().arguments();
        boolean comparesWithZero = test.comparison().mnemonic().startsWith("cmp")
                && arguments.get(0) instanceof Immediate immediate
                && immediate.value() == 0;
        if (comparesWithZero && lines.isRegister(arguments.get(1))) {
            Allocated register = (Allocated) arguments.get(1);
            lines.write(new Plain("test", register.width(), register, register));
        } else {
            lines.write(test.comparison());
        }
        return test.condition();
    }

    private void commutative(Commutative operation) {
        Allocated result = operation.result();
        // An address may be made of the result's own register, so it has to be read first.
        boolean rightFirst = !lines.shareLocation(result, operation.left())
                && (lines.shareLocation(result, operation.right()) || operation.right() instanceof Address);
        lines.load(rightFirst ? operation.right() : operation.left(), result);
        lines.write(operation.mnemonic(), rightFirst ? operation.left() : operation.right(), result);
    }

    private void add(Add add) {
        Allocated result = add.result();
        boolean needsCopy = !lines.shareLocation(result, add.left()) && !lines.shareLocation(result, add.right());
        Address sum =
                needsCopy && lines.isRegister(add.left()) ? asAddress(add.left().operand(), add.right()) : null;
        if (sum != null) {
            lines.write(new Plain("lea", result.width(), sum, result));
        } else {
            commutative(new Commutative("add" + result.width().suffix(), result, add.left(), add.right()));
        }
    }

    private @Nullable Address asAddress(Operand base, Argument addend) {
        if (addend instanceof Immediate immediate) {
            return new Address(base, (int) immediate.value());
        }
        return lines.isRegister(addend) ? new Address(base, ((Allocated) addend).operand(), 1, 0) : null;
    }

    private void conditionalMove(ConditionalMove conditionalMove) {
        Allocated result = conditionalMove.result();
        Condition condition = test(conditionalMove.test());
        Allocated taken = conditionalMove.ifTrue();
        if (lines.shareLocation(result, taken)) {
            condition = condition.negated();
            taken = conditionalMove.ifFalse();
        } else {
            lines.load(conditionalMove.ifFalse(), result);
        }
        if (result.width().isFloat()) {
            // There is no conditional move between float registers.
            Label skip = stubs.newLabel();
            lines.write("j" + condition.negated(), skip);
            lines.load(taken, result);
            out.label(skip.name());
        } else {
            lines.write("cmov" + condition, taken, result);
        }
    }

    private void fastPath(FastPath fastPath, Label stub) {
        for (FastPath.Step step : fastPath.steps()) {
            step.beforeTest().forEach(lines::write);
            lines.write("j" + test(step.test()).negated(), stub);
        }
        fastPath.afterTests().forEach(lines::write);
        out.label(Stubs.resume(stub).name());
    }

    // For MIN / -1, idiv raises a signal. The stub divides by -1 without it.
    private void divide(Divide divide, Label stub) {
        Width width = divide.divisor().width();
        lines.write(new Plain("cmp", width, new Immediate(-1), divide.divisor()));
        lines.write("je", stub);
        lines.write(width == Width.LONG ? "cltd" : "cqto");
        lines.write(new Plain("idiv", width, divide.divisor()));
        out.label(Stubs.resume(stub).name());
    }

    // For a NaN or a number out of range the result is MIN, the only integer from which subtracting 1 overflows.
    private void truncate(Truncate truncate, Label stub) {
        lines.write("cvtt" + truncate.input().width().suffix() + "2si", truncate.input(), truncate.result());
        lines.write(new Plain("cmp", truncate.result().width(), new Immediate(1), truncate.result()));
        lines.write("jo", stub);
        out.label(Stubs.resume(stub).name());
    }
}
