package etude.opt.scalar;

import etude.ir.Constant;
import etude.ir.ConstantFolder;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Emitter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entry to the rewrite rules. A rule returns the simpler value, or null if it does not apply. It builds that value
 * through {@link #unary} and {@link #binary}, so that what it builds is simplified in turn.
 *
 * <p>Constants move to the right-hand side first, so the rules look for them only there. Floats have no rules beyond
 * folding: hardly any identity survives NaN, -0.0 and rounding.
 */
final class Algebra {
    private final Emitter emitter;
    private final ArithmeticRules arithmetic = new ArithmeticRules(this);
    private final LogicRules logic = new LogicRules(this);
    private final ComparisonRules comparisons = new ComparisonRules(this);

    Algebra(Emitter emitter) {
        this.emitter = emitter;
    }

    @Nullable
    Value simplify(Opcode opcode, Type type, List<Value> operands) {
        if (type.isVector()) {
            return null;
        }
        Constant folded = ConstantFolder.fold(opcode, type, operands);
        if (folded != null) {
            return folded;
        }
        return switch (opcode) {
            case ADD, SUB, MUL, DIV, REM, AND, OR, XOR, EQ, NE, LT, LE, GT, GE ->
                simplifyBinary(opcode, operands.get(0), operands.get(1));
            case NEG -> arithmetic.negate(operands.get(0));
            case NOT -> logic.not(operands.get(0));
            case SELECT -> logic.select(operands.get(0), operands.get(1), operands.get(2));
            case LENGTH -> lengthOf(operands.get(0));
            default -> null;
        };
    }

    private @Nullable Value simplifyBinary(Opcode opcode, Value a, Value b) {
        if (a instanceof Constant && (opcode.isCommutative() || opcode.isComparison())) {
            return binary(opcode.isComparison() ? opcode.mirrored() : opcode, b, a);
        }
        if (a.type().isFloat()) {
            return null;
        }
        return switch (opcode) {
            case ADD -> arithmetic.add(a, b);
            case SUB -> arithmetic.subtract(a, b);
            case MUL -> arithmetic.multiply(a, b);
            case DIV -> arithmetic.divide(a, b);
            case REM -> arithmetic.remainder(a, b);
            case AND, OR, XOR -> logic.connect(opcode, a, b);
            default -> comparisons.compare(opcode, a, b);
        };
    }

    // length (new_array n)  =>  n
    private static @Nullable Value lengthOf(Value array) {
        Instruction allocation = Patterns.match(Opcode.NEW_ARRAY, array);
        return allocation != null ? allocation.operand(0) : null;
    }

    Value unary(Opcode opcode, Value a) {
        Value simpler = simplify(opcode, a.type(), List.of(a));
        return simpler != null ? simpler : emitter.unary(opcode, a);
    }

    Value binary(Opcode opcode, Value a, Value b) {
        Value simpler = simplify(opcode, opcode.isComparison() ? Primitive.BOOL : a.type(), List.of(a, b));
        return simpler != null ? simpler : emitter.binary(opcode, a, b);
    }

    Value select(Value condition, Value a, Value b) {
        Value simpler = simplify(Opcode.SELECT, a.type(), List.of(condition, a, b));
        return simpler != null ? simpler : emitter.select(condition, a, b);
    }

    Value convert(Value a, Type type) {
        return emitter.convert(a, type);
    }
}
