package etude.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Solver;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.analysis.ValueRange;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * Integers and booleans as mathematical integers, with the wrapping written out. A product or a quotient with a
 * constant is then linear arithmetic, which Z3 decides far sooner than a circuit that multiplies or divides.
 */
record IntegerTheory(Context z3) implements Theory {
    @Override
    public boolean canEncode(Instruction instruction) {
        return switch (instruction.opcode()) {
            case AND -> instruction.operand(1) instanceof Constant.Int mask && isLowOrHighBits(mask.value());
            case OR, XOR -> false;
            default ->
                Stream.concat(Stream.of(instruction), instruction.operands().stream())
                        .noneMatch(
                                value -> value.type().isFloat() || value.type().isReference());
        };
    }

    @Override
    public Solver newSolver() {
        return z3.mkSimpleSolver();
    }

    @Override
    public Expr<?> variable(String name, Type type) {
        return z3.mkIntConst(name);
    }

    @Override
    public BoolExpr isOfType(Expr<?> variable, Type type) {
        IntExpr value = (IntExpr) variable;
        ValueRange all = ValueRange.of(type);
        return z3.mkAnd(z3.mkLe(z3.mkInt(all.min()), value), z3.mkLe(value, z3.mkInt(all.max())));
    }

    @Override
    public Expr<?> constant(Constant constant) {
        return z3.mkInt(((Constant.Int) constant).value());
    }

    @Override
    public Expr<?> result(Instruction instruction, List<Expr<?>> operands) {
        Primitive type = (Primitive) instruction.operand(0).type();
        IntExpr a = (IntExpr) operands.get(0);
        IntExpr b = (IntExpr) operands.get(operands.size() - 1);
        return switch (instruction.opcode()) {
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED ->
                exact(instruction.opcode().unchecked(), a, b);
            case ADD, SUB, NEG, DIV -> wrapOnce(exact(instruction.opcode(), a, b), type);
            case MUL -> wrap(z3.mkMul(a, b), type);
            case REM -> z3.mkITE(isNegative(a), z3.mkUnaryMinus(z3.mkMod(z3.mkUnaryMinus(a), b)), z3.mkMod(a, b));
            case MUL_HIGH -> z3.mkDiv(z3.mkMul(a, b), powerOfTwo(type.bits()));
            case SHL -> wrap(z3.mkMul(a, shiftFactor(b)), type);
            case SAR -> z3.mkDiv(a, shiftFactor(b));
            case SHR -> wrapOnce(z3.mkDiv(unsigned(a, type), shiftFactor(b)), type);
            case AND -> mask(a, ((IntNum) b).getInt64());
            case NOT -> z3.mkSub(z3.mkInt(1), a);
            case CONVERT -> wrap(a, (Primitive) instruction.type());
            default -> z3.mkITE(compare(instruction.opcode(), type, a, b), z3.mkInt(1), z3.mkInt(0));
        };
    }

    @Override
    public BoolExpr precondition(Instruction instruction, List<Expr<?>> operands) {
        boolean divides = instruction.is(Opcode.DIV) || instruction.is(Opcode.REM);
        return divides ? z3.mkNot(z3.mkEq(operands.get(1), z3.mkInt(0))) : z3.mkTrue();
    }

    @Override
    public BoolExpr overflows(Instruction checked, Expr<?> left, Expr<?> right) {
        return z3.mkNot(isOfType(exact(checked.opcode().unchecked(), (IntExpr) left, (IntExpr) right), checked.type()));
    }

    private Expr<IntSort> exact(Opcode opcode, IntExpr a, IntExpr b) {
        return switch (opcode) {
            case ADD -> z3.mkAdd(a, b);
            case SUB -> z3.mkSub(a, b);
            case MUL -> z3.mkMul(a, b);
            case NEG -> z3.mkUnaryMinus(a);
            // Division in SMT rounds toward zero only if the dividend is not negative.
            case DIV -> z3.mkITE(isNegative(a), z3.mkUnaryMinus(z3.mkDiv(z3.mkUnaryMinus(a), b)), z3.mkDiv(a, b));
            default -> throw new IllegalArgumentException(opcode + " has no exact result");
        };
    }

    private BoolExpr compare(Opcode opcode, Primitive type, IntExpr a, IntExpr b) {
        return switch (opcode) {
            case EQ -> z3.mkEq(a, b);
            case NE -> z3.mkNot(z3.mkEq(a, b));
            case LT -> z3.mkLt(a, b);
            case LE -> z3.mkLe(a, b);
            case GT -> z3.mkGt(a, b);
            case GE -> z3.mkGe(a, b);
            case BELOW -> z3.mkLt(unsigned(a, type), unsigned(b, type));
            default -> throw new IllegalArgumentException(opcode + " needs an encoding for integers");
        };
    }

    private static boolean isLowOrHighBits(long mask) {
        return Long.bitCount(mask < 0 ? -mask : mask + 1) == 1;
    }

    // The lowest k bits are the number modulo 2^k, and the other bits are the rest of it.
    private Expr<IntSort> mask(IntExpr a, long mask) {
        IntExpr low = z3.mkMod(a, powerOfTwo(Long.bitCount(mask < 0 ? ~mask : mask)));
        return mask < 0 ? z3.mkSub(a, low) : low;
    }

    private Expr<IntSort> wrap(Expr<IntSort> a, Primitive type) {
        IntExpr half = powerOfTwo(type.bits() - 1);
        return z3.mkITE(isOfType(a, type), a, z3.mkSub(z3.mkMod(z3.mkAdd(a, half), powerOfTwo(type.bits())), half));
    }

    /** Wraps a number that is at most 2^n away from its type's range, which needs no modulus. */
    private Expr<IntSort> wrapOnce(Expr<IntSort> a, Primitive type) {
        IntExpr modulus = powerOfTwo(type.bits());
        return z3.mkITE(isOfType(a, type), a, z3.mkITE(isNegative(a), z3.mkAdd(a, modulus), z3.mkSub(a, modulus)));
    }

    private Expr<IntSort> unsigned(IntExpr a, Primitive type) {
        return z3.mkITE(isNegative(a), z3.mkAdd(a, powerOfTwo(type.bits())), a);
    }

    private BoolExpr isNegative(Expr<IntSort> a) {
        return z3.mkLt(a, z3.mkInt(0));
    }

    private IntExpr shiftFactor(IntExpr count) {
        return powerOfTwo(((IntNum) count).getInt());
    }

    private IntExpr powerOfTwo(int exponent) {
        return z3.mkInt(BigInteger.ONE.shiftLeft(exponent).toString());
    }
}
