package etude.ir.analysis;

import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import org.jspecify.annotations.Nullable;

/**
 * A choice that is the minimum {@code left < right ? left : right} or the maximum {@code left > right ? left : right}.
 * The instructions of x86 are defined in just this way, so they agree with the choice even for NaN and -0.0.
 */
public record Extremum(boolean isMinimum, Value left, Value right) {
    public static @Nullable Extremum of(Instruction select) {
        return of(select.operand(0), select.operand(1), select.operand(2));
    }

    public static @Nullable Extremum of(Value condition, Value ifTrue, Value ifFalse) {
        if (!(condition instanceof Instruction test && (test.is(Opcode.LT) || test.is(Opcode.GT)))) {
            return null;
        }
        Value lesser = test.operand(test.is(Opcode.LT) ? 0 : 1);
        Value greater = test.operand(test.is(Opcode.LT) ? 1 : 0);
        if (ifTrue.equals(lesser) && ifFalse.equals(greater)) {
            return new Extremum(true, ifTrue, ifFalse);
        }
        return ifTrue.equals(greater) && ifFalse.equals(lesser) ? new Extremum(false, ifTrue, ifFalse) : null;
    }

    /** Either {@code min} or {@code max}. */
    public String abbreviation() {
        return isMinimum ? "min" : "max";
    }
}
