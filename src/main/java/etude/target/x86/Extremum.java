package etude.target.x86;

import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import org.jspecify.annotations.Nullable;

/**
 * A {@code select} that is {@code left < right ? left : right} or {@code left > right ? left : right}. The minimum and
 * maximum instructions of x86 are defined in just this way, so they agree with it even for NaN and -0.0.
 *
 * @param stem {@code min} or {@code max}
 */
record Extremum(String stem, Value left, Value right) {
    static @Nullable Extremum of(Instruction select) {
        if (!(select.operand(0) instanceof Instruction test && (test.is(Opcode.LT) || test.is(Opcode.GT)))) {
            return null;
        }
        Value lesser = test.operand(test.is(Opcode.LT) ? 0 : 1);
        Value greater = test.operand(test.is(Opcode.LT) ? 1 : 0);
        Value left = select.operand(1);
        Value right = select.operand(2);
        if (left.equals(lesser) && right.equals(greater)) {
            return new Extremum("min", left, right);
        }
        return left.equals(greater) && right.equals(lesser) ? new Extremum("max", left, right) : null;
    }
}
