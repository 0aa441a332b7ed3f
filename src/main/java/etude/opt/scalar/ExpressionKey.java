package etude.opt.scalar;

import etude.ir.Attribute;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation on certain operands, as a key under which to find another instruction that computes the same. */
public record ExpressionKey(
        Opcode opcode, Type type, @Nullable Attribute attribute, List<Value> operands) {
    public static ExpressionKey of(Instruction instruction) {
        if (instruction.opcode().isComparison() || instruction.opcode().isCommutative()) {
            return binary(instruction.opcode(), instruction.operand(0), instruction.operand(1));
        }
        Operation operation = instruction.operation();
        return new ExpressionKey(operation.opcode(), operation.type(), operation.attribute(), instruction.operands());
    }

    /**
     * Puts the operands in one order, so that {@code a + b} finds {@code b + a} and {@code a < b} finds {@code b > a}.
     */
    static ExpressionKey binary(Opcode opcode, Value a, Value b) {
        Type type = opcode.isComparison() ? Primitive.BOOL : a.type();
        if (opcode == Opcode.BELOW || rank(a) <= rank(b)) {
            return new ExpressionKey(opcode, type, null, List.of(a, b));
        }
        return new ExpressionKey(opcode.isComparison() ? opcode.mirrored() : opcode, type, null, List.of(b, a));
    }

    private static int rank(Value value) {
        return value instanceof Local local ? local.id() : Integer.MAX_VALUE;
    }
}
