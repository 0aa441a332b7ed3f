package etude.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constant folding: computes an operation on constants at compile time. */
public final class ConstantFolder {
    private ConstantFolder() {}

    /** The result, or null if an operand is not a constant or the operation has to be left for run time. */
    public static @Nullable Constant fold(Opcode opcode, Type type, List<? extends Value> operands) {
        for (Value operand : operands) {
            if (!(operand instanceof Constant)) {
                return null;
            }
        }
        return switch (opcode) {
            case DIV, REM -> type.isInteger() && bits(operands, 1) == 0 ? null : binary(opcode, type, operands);
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> checked(opcode, (Primitive) type, operands);
            case EQ, NE -> equality(opcode, operands);
            case CONVERT ->
                decode(type, Arithmetic.convert(operandType(operands), (Primitive) type, bits(operands, 0)));
            case SELECT -> (Constant) operands.get(bits(operands, 0) != 0 ? 1 : 2);
            case LENGTH ->
                operands.get(0) instanceof Constant.Text text
                        ? Constant.i64(text.bytes().length())
                        : null;
            case GET_BYTE -> byteAt(operands.get(0), bits(operands, 1));
            default -> opcode.isArithmetic() ? arithmetic(opcode, type, operands) : null;
        };
    }

    private static Constant arithmetic(Opcode opcode, Type type, List<? extends Value> operands) {
        return operands.size() == 1
                ? decode(type, Arithmetic.unary(opcode, (Primitive) type, bits(operands, 0)))
                : binary(opcode, type, operands);
    }

    private static Constant binary(Opcode opcode, Type type, List<? extends Value> operands) {
        return decode(type, Arithmetic.binary(opcode, operandType(operands), bits(operands, 0), bits(operands, 1)));
    }

    private static @Nullable Constant checked(Opcode opcode, Primitive type, List<? extends Value> operands) {
        boolean fails = Arithmetic.overflows(opcode, type, bits(operands, 0), bits(operands, 1));
        return fails ? null : binary(opcode.unchecked(), type, operands);
    }

    private static Constant equality(Opcode opcode, List<? extends Value> operands) {
        if (operands.get(0).type().isFloat()) {
            return binary(opcode, Primitive.BOOL, operands);
        }
        return Constant.bool(operands.get(0).equals(operands.get(1)) == (opcode == Opcode.EQ));
    }

    // The index can be out of bounds here: the check in front then fails, and this instruction is never reached.
    private static @Nullable Constant byteAt(Value string, long index) {
        return string instanceof Constant.Text text
                        && 0 <= index
                        && index < text.bytes().length()
                ? Constant.i64(text.bytes().charAt((int) index))
                : null;
    }

    private static Primitive operandType(List<? extends Value> operands) {
        return (Primitive) operands.get(0).type();
    }

    private static long bits(List<? extends Value> operands, int index) {
        return Arithmetic.encode((Constant) operands.get(index));
    }

    private static Constant decode(Type type, long bits) {
        return Arithmetic.decode((Primitive) type, bits);
    }
}
