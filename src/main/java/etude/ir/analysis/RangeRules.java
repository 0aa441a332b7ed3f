package etude.ir.analysis;

import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Interval arithmetic: the range of an instruction's result, given the ranges of its integer operands. */
final class RangeRules {
    private static final Range LENGTHS = new Range(0, Integer.MAX_VALUE);
    private static final Range BYTES = new Range(0, 255);

    private RangeRules() {}

    static Range resultOf(Instruction instruction, List<Range> operands) {
        Primitive type = (Primitive) instruction.type();
        Range result = switch (instruction.opcode()) {
            case LENGTH -> LENGTHS;
            case GET_BYTE -> BYTES;
            case SELECT -> operands.get(1).union(operands.get(2));
            case NEG -> Range.exact(Opcode.SUB_CHECKED, type, Range.of(0), operands.get(0));
            case CONVERT -> widens(instruction) ? operands.get(0) : null;
            default ->
                isBinary(instruction) ? binary(instruction.opcode(), type, operands.get(0), operands.get(1)) : null;
        };
        return result != null ? result : Range.of(type);
    }

    private static boolean widens(Instruction conversion) {
        Type from = conversion.operand(0).type();
        return from == Primitive.BOOL || from == Primitive.I32;
    }

    private static boolean isBinary(Instruction instruction) {
        return instruction.operandCount() == 2 && instruction.operand(0).type().isInteger();
    }

    private static @Nullable Range binary(Opcode opcode, Primitive type, Range a, Range b) {
        return switch (opcode) {
            case ADD -> Range.exact(Opcode.ADD_CHECKED, type, a, b);
            case SUB -> Range.exact(Opcode.SUB_CHECKED, type, a, b);
            case MUL -> Range.exact(Opcode.MUL_CHECKED, type, a, b);
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> checked(opcode, type, a, b);
            case DIV -> quotient(a, b);
            case REM -> remainder(a, b);
            case AND -> b.isNonNegative() ? new Range(0, b.max()) : null;
            case SAR -> new Range(a.min() >> b.min(), a.max() >> b.min());
            case EQ, NE, LT, LE, GT, GE, BELOW -> comparison(opcode, a, b);
            default -> null;
        };
    }

    // Where wrapping could give any result, a checked operation fails, so it keeps at least the sign.
    private static @Nullable Range checked(Opcode opcode, Primitive type, Range a, Range b) {
        Range exact = Range.exact(opcode, type, a, b);
        boolean keepsSign = opcode != Opcode.SUB_CHECKED && a.isNonNegative() && b.isNonNegative();
        return exact == null && keepsSign ? new Range(0, Range.of(type).max()) : exact;
    }

    private static @Nullable Range quotient(Range a, Range b) {
        if (!b.isNonNegative() || b.max() == 0) {
            return null;
        }
        long smallest = Math.max(1, b.min());
        return new Range(
                Math.min(a.min() / smallest, a.min() / b.max()), Math.max(a.max() / smallest, a.max() / b.max()));
    }

    // A remainder lies between zero and its dividend, and is smaller than its divisor.
    private static Range remainder(Range a, Range b) {
        Range result = a.union(Range.of(0));
        return b.isNonNegative() ? result.within(1 - b.max(), b.max() - 1) : result;
    }

    private static @Nullable Range comparison(Opcode opcode, Range a, Range b) {
        if (opcode == Opcode.BELOW) {
            return a.isNonNegative() && b.isNonNegative() ? comparison(Opcode.LT, a, b) : null;
        }
        return alwaysHolds(opcode, a, b) ? Range.of(1) : alwaysHolds(opcode.negated(), a, b) ? Range.of(0) : null;
    }

    private static boolean alwaysHolds(Opcode comparison, Range a, Range b) {
        return switch (comparison) {
            case EQ -> a.isSingle() && b.isSingle() && a.min() == b.min();
            case NE -> a.max() < b.min() || b.max() < a.min();
            case LT -> a.max() < b.min();
            case LE -> a.max() <= b.min();
            default -> alwaysHolds(comparison.mirrored(), b, a);
        };
    }
}
