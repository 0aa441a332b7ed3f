package etude.proof;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BitVecSort;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FPExpr;
import com.microsoft.z3.FPSort;
import com.microsoft.z3.Solver;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.analysis.ValueRange;
import java.util.List;

/**
 * Integers as bit vectors, a boolean as one bit, and floats as IEEE 754 numbers. A reference to an array is the number
 * of its allocation followed by its length, and null is all zeros.
 */
record BitVectorTheory(Context z3) implements Theory {
    @Override
    public boolean canEncode(Instruction instruction) {
        return true;
    }

    @Override
    public Solver newSolver() {
        return z3.mkSolver(z3.andThen(
                z3.mkTactic("simplify"), z3.mkTactic("fpa2bv"), z3.mkTactic("simplify"), z3.mkTactic("smt")));
    }

    @Override
    public Expr<?> variable(String name, Type type) {
        return type.isFloat() ? z3.mkConst(name, floatSort(type)) : z3.mkBVConst(name, width(type));
    }

    @Override
    public BoolExpr isOfType(Expr<?> variable, Type type) {
        return z3.mkTrue();
    }

    @Override
    public Expr<?> constant(Constant constant) {
        if (constant instanceof Constant.Real real) {
            long bits = real.type() == Primitive.F32
                    ? Float.floatToIntBits((float) real.value())
                    : Double.doubleToLongBits(real.value());
            return z3.mkFPToFP(z3.mkBV(bits, real.type().bits()), floatSort(real.type()));
        }
        return z3.mkBV(
                constant instanceof Constant.Null ? 0 : ((Constant.Int) constant).value(), width(constant.type()));
    }

    @Override
    public Expr<?> result(Instruction instruction, List<Expr<?>> operands) {
        Opcode opcode = instruction.opcode().isChecked() ? instruction.opcode().unchecked() : instruction.opcode();
        Type from = instruction.operand(0).type();
        Expr<?> a = operands.get(0);
        Expr<?> b = operands.get(operands.size() - 1);
        return switch (opcode) {
            case CONVERT ->
                from.isFloat()
                        ? convertFloat((FPExpr) a, instruction.type())
                        : convertBits((BitVecExpr) a, from, instruction.type());
            case NEW_ARRAY -> z3.mkConcat(z3.mkBV(instruction.id() + 1L, Long.SIZE), (BitVecExpr) a);
            case LENGTH -> z3.mkExtract(Long.SIZE - 1, 0, (BitVecExpr) a);
            default ->
                from.isFloat()
                        ? onFloats(opcode, (FPExpr) a, (FPExpr) b)
                        : onBits(opcode, (BitVecExpr) a, (BitVecExpr) b);
        };
    }

    @Override
    public BoolExpr precondition(Instruction instruction, List<Expr<?>> operands) {
        Expr<?> last = operands.get(operands.size() - 1);
        if (!(last instanceof BitVecExpr bits)) {
            return z3.mkTrue();
        }
        return switch (instruction.opcode()) {
            case DIV, REM, LENGTH -> z3.mkNot(z3.mkEq(bits, z3.mkBV(0, bits.getSortSize())));
            case NEW_ARRAY -> z3.mkBVSGE(bits, z3.mkBV(0, Long.SIZE));
            default -> z3.mkTrue();
        };
    }

    @Override
    public BoolExpr overflows(Instruction checked, Expr<?> left, Expr<?> right) {
        Opcode opcode = checked.opcode().unchecked();
        BitVecExpr a = (BitVecExpr) left;
        BitVecExpr b = (BitVecExpr) right;
        return z3.mkNot(z3.mkEq(onBits(opcode, doubled(a), doubled(b)), doubled(onBits(opcode, a, b))));
    }

    private BitVecExpr onBits(Opcode opcode, BitVecExpr a, BitVecExpr b) {
        return switch (opcode) {
            case ADD -> z3.mkBVAdd(a, b);
            case SUB -> z3.mkBVSub(a, b);
            case MUL -> z3.mkBVMul(a, b);
            case DIV -> z3.mkBVSDiv(a, b);
            // This is the remainder's definition. Z3's own operator would be a second circuit to compare with the
            // first.
            case REM -> z3.mkBVSub(a, z3.mkBVMul(z3.mkBVSDiv(a, b), b));
            case NEG -> z3.mkBVNeg(a);
            case MUL_HIGH -> z3.mkExtract(2 * a.getSortSize() - 1, a.getSortSize(), z3.mkBVMul(doubled(a), doubled(b)));
            case AND -> z3.mkBVAND(a, b);
            case OR -> z3.mkBVOR(a, b);
            case XOR -> z3.mkBVXOR(a, b);
            case NOT -> z3.mkBVNot(a);
            case SHL -> z3.mkBVSHL(a, b);
            case SAR -> z3.mkBVASHR(a, b);
            case SHR -> z3.mkBVLSHR(a, b);
            case EQ -> bit(z3.mkEq(a, b));
            case NE -> bit(z3.mkNot(z3.mkEq(a, b)));
            case LT -> bit(z3.mkBVSLT(a, b));
            case LE -> bit(z3.mkBVSLE(a, b));
            case GT -> bit(z3.mkBVSGT(a, b));
            case GE -> bit(z3.mkBVSGE(a, b));
            case BELOW -> bit(z3.mkBVULT(a, b));
            default -> throw new IllegalArgumentException(opcode + " needs an encoding for bit vectors");
        };
    }

    private Expr<?> onFloats(Opcode opcode, FPExpr a, FPExpr b) {
        return switch (opcode) {
            case ADD -> z3.mkFPAdd(z3.mkFPRNE(), a, b);
            case SUB -> z3.mkFPSub(z3.mkFPRNE(), a, b);
            case MUL -> z3.mkFPMul(z3.mkFPRNE(), a, b);
            case DIV -> z3.mkFPDiv(z3.mkFPRNE(), a, b);
            case NEG -> z3.mkFPNeg(a);
            case SQRT -> z3.mkFPSqrt(z3.mkFPRNE(), a);
            case EQ -> bit(z3.mkFPEq(a, b));
            case NE -> bit(z3.mkNot(z3.mkFPEq(a, b)));
            case LT -> bit(z3.mkFPLt(a, b));
            case LE -> bit(z3.mkFPLEq(a, b));
            case GT -> bit(z3.mkFPGt(a, b));
            case GE -> bit(z3.mkFPGEq(a, b));
            default -> throw new IllegalArgumentException(opcode + " needs an encoding for floats");
        };
    }

    private Expr<?> convertBits(BitVecExpr a, Type from, Type to) {
        if (to.isFloat()) {
            return z3.mkFPToFP(z3.mkFPRNE(), a, floatSort(to), true);
        }
        int added = width(to) - width(from);
        if (added < 0) {
            return z3.mkExtract(width(to) - 1, 0, a);
        }
        return from == Primitive.BOOL ? z3.mkZeroExt(added, a) : z3.mkSignExt(added, a);
    }

    // SMT leaves the integer open for a NaN and for a float that is out of range, but the IR does not.
    private Expr<?> convertFloat(FPExpr a, Type to) {
        if (to.isFloat()) {
            return z3.mkFPToFP(z3.mkFPRNE(), a, floatSort(to));
        }
        int width = width(to);
        ValueRange all = ValueRange.of(to);
        FPExpr least = z3.mkFP((double) all.min(), a.getSort());
        Expr<BitVecSort> result = z3.mkFPToBV(z3.mkFPRTZ(), a, width, true);
        result = z3.mkITE(z3.mkFPLEq(a, least), z3.mkBV(all.min(), width), result);
        result = z3.mkITE(z3.mkFPGEq(a, z3.mkFPNeg(least)), z3.mkBV(all.max(), width), result);
        return z3.mkITE(z3.mkFPIsNaN(a), z3.mkBV(0, width), result);
    }

    private BitVecExpr bit(BoolExpr condition) {
        return (BitVecExpr) z3.mkITE(condition, z3.mkBV(1, 1), z3.mkBV(0, 1));
    }

    private BitVecExpr doubled(BitVecExpr a) {
        return z3.mkSignExt(a.getSortSize(), a);
    }

    private FPSort floatSort(Type type) {
        return type == Primitive.F32 ? z3.mkFPSort32() : z3.mkFPSort64();
    }

    private static int width(Type type) {
        return type.isReference() ? 2 * Long.SIZE : type == Primitive.BOOL ? 1 : ((Primitive) type).bits();
    }
}
