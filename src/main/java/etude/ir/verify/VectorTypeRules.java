package etude.ir.verify;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.I64;
import static etude.ir.Primitive.STRING;
import static etude.ir.Primitive.VOID;
import static etude.ir.VectorType.FLOATS;
import static etude.ir.VectorType.INTEGERS;
import static etude.ir.VectorType.WORD_LANES;
import static etude.ir.VectorType.WORD_MASK;

import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.VectorType;
import java.util.List;

/** The types that each opcode allows in an instruction that takes or yields a vector. */
final class VectorTypeRules {
    private final Instruction instruction;
    private final Type result;
    private final List<Type> operands;

    private VectorTypeRules(Instruction instruction) {
        this.instruction = instruction;
        this.result = instruction.type();
        this.operands = Value.typesOf(instruction.operands());
    }

    static boolean allow(Instruction instruction) {
        VectorTypeRules rules = new VectorTypeRules(instruction);
        return rules.typesFit(rules.subject());
    }

    /** The vector type that decides the others: that of the last vector operand, or else that of the result. */
    private VectorType subject() {
        Type subject = result;
        for (Type operand : operands) {
            subject = operand.isVector() ? operand : subject;
        }
        return (VectorType) subject;
    }

    private boolean typesFit(VectorType vector) {
        boolean isMask = vector.element() == BOOL;
        ArrayType array = new ArrayType(vector.element());
        return switch (instruction.opcode()) {
            case ADD, SUB, MUL -> !isMask && is(vector, vector, vector);
            case NEG -> !isMask && is(vector, vector);
            case DIV -> is(FLOATS, FLOATS, FLOATS);
            case SQRT -> is(FLOATS, FLOATS);
            case AND, OR, XOR -> !vector.equals(FLOATS) && is(vector, vector, vector);
            case NOT -> isMask && is(vector, vector);
            case SHL, SAR, SHR -> is(INTEGERS, INTEGERS, I64) && secondOperandIsBelow(Long.SIZE);
            case EQ, NE -> is(vector.mask(), vector, vector);
            case LT, LE, GT, GE -> !isMask && is(WORD_MASK, vector, vector);
            case SELECT -> is(vector, vector.mask(), vector, vector);
            case CONVERT -> is(INTEGERS, WORD_MASK) || is(FLOATS, INTEGERS);
            case SPLAT -> is(vector, vector.element());
            case LANE_INDICES -> is(INTEGERS);
            case GET_LANE -> (is(I64, INTEGERS, I64) || is(BOOL, WORD_MASK, I64)) && secondOperandIsBelow(WORD_LANES);
            case REVERSE -> vector.lanes() == WORD_LANES && is(vector, vector);
            case GET_VECTOR -> is(vector, array, I64) || is(INTEGERS, STRING, I64);
            case SET_VECTOR -> is(VOID, array, I64, vector);
            default -> false;
        };
    }

    private boolean is(Type expectedResult, Type... expectedOperands) {
        return result.equals(expectedResult) && operands.equals(List.of(expectedOperands));
    }

    private boolean secondOperandIsBelow(int limit) {
        return instruction.operand(1) instanceof Constant.Int constant
                && 0 <= constant.value()
                && constant.value() < limit;
    }
}
