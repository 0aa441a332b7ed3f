package etude.ir.analysis;

import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Interval arithmetic: the range of an instruction's result, given the ranges of its integer operands. */
final class RangeRules {
    private static final ValueRange LENGTHS = new ValueRange(0, Integer.MAX_VALUE);
    private static final ValueRange BYTES = new ValueRange(0, 255);

    private RangeRules() {}

    static ValueRange resultOf(Instruction instruction, List<ValueRange> operands) {
        Primitive type = (Primitive) instruction.type();
        ValueRange result = switch (instruction.opcode()) {
            case LENGTH -> LENGTHS;
            case GET_BYTE -> BYTES;
            case SELECT -> operands.get(1).union(operands.get(2));
            case NEG -> ValueRange.exact(Opcode.SUB_CHECKED, type, ValueRange.of(0), operands.get(0));
            case CONVERT -> widens(instruction) ? operands.get(0) : null;
            default ->
                isBinary(instruction) ? binary(instruction.opcode(), type, operands.get(0), operands.get(1)) : null;
        };
        return result != null ? result : ValueRange.of(type);
    }

    private static boolean widens(Instruction conversion) {
        Type from = conversion.operand(0).type();
        return from == Primitive.BOOL || from == Primitive.I32;
    }

    private static boolean isBinary(Instruction instruction) {
        return instruction.operandCount() == 2 && instruction.operand(0).type().isInteger();
    }

    private static @Nullable ValueRange binary(Opcode opcode, Primitive type, ValueRange a, ValueRange b) {
        return switch (opcode) {
            case ADD -> ValueRange.exact(Opcode.ADD_CHECKED, type, a, b);
            case SUB -> ValueRange.exact(Opcode.SUB_CHECKED, type, a, b);
            case MUL -> ValueRange.exact(Opcode.MUL_CHECKED, type, a, b);
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> checked(opcode, type, a, b);
            case DIV -> quotient(a, b);
            case REM -> remainder(a, b);
            case AND -> b.isNonNegative() ? new ValueRange(0, b.max()) : null;
            case SAR -> new ValueRange(a.min() >> b.min(), a.max() >> b.min());
            case EQ, NE, LT, LE, GT, GE, BELOW -> comparison(opcode, a, b);
            default -> null;
        };
    }

    // Where wrapping could give any result, a checked operation fails, so it keeps at least the sign.
    private static @Nullable ValueRange checked(Opcode opcode, Primitive type, ValueRange a, ValueRange b) {
        ValueRange exact = ValueRange.exact(opcode, type, a, b);
        boolean keepsSign = opcode != Opcode.SUB_CHECKED && a.isNonNegative() && b.isNonNegative();
        return exact == null && keepsSign
                ? new ValueRange(0, ValueRange.of(type).max())
                : exact;
    }

    private static @Nullable ValueRange quotient(ValueRange a, ValueRange b) {
        if (!b.isNonNegative() || b.max() == 0) {
            return null;
        }
        long smallest = Math.max(1, b.min());
        return new ValueRange(
                Math.min(a.min() / smallest, a.min() / b.max()), Math.max(a.max() / smallest, a.max() / b.max()));
    }

    // A remainder lies between zero and its dividend, and is smaller than its divisor.
    private static ValueRange remainder(ValueRange a, ValueRange b) {
        ValueRange result = a.union(ValueRange.of(0));
        return b.isNonNegative() ? result.within(1 - b.max(), b.max() - 1) : result;
    }

    private static @Nullable ValueRange comparison(Opcode opcode, ValueRange a, ValueRange b) {
        if (opcode == Opcode.BELOW) {
            return a.isNonNegative() && b.isNonNegative() ? comparison(Opcode.LT, a, b) : null;
        }
        return alwaysHolds(opcode, a, b)
                ? ValueRange.of(1)
                : alwaysHolds(opcode.negated(), a, b) ? ValueRange.of(0) : null;
    }

    private static boolean alwaysHolds(Opcode comparison, ValueRange a, ValueRange b) {
        return switch (comparison) {
            case EQ -> a.isSingle() && b.isSingle() && a.min() == b.min();
            case NE -> a.max() < b.min() || b.max() < a.min();
            case LT -> a.max() < b.min();
            case LE -> a.max() <= b.min();
            default -> alwaysHolds(comparison.mirrored(), b, a);
        };
    }
}
