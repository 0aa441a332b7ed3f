package etude.target.llvm;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;

/**
 * Writes the instructions that compute a value from values. None gets a flag such as {@code nsw} or {@code fast}: our
 * integers wrap, and each operation on floats is rounded by itself.
 */
final class ArithmeticWriter {
    private final Declarations library;
    private final FunctionLines code;
    private final FailureWriter failures;

    ArithmeticWriter(Declarations library, FunctionLines code, FailureWriter failures) {
        this.library = library;
        this.code = code;
        this.failures = failures;
    }

    void write(Instruction instruction) {
        Value first = instruction.operand(0);
        boolean isFloat = first.type().isFloat();
        String text = switch (instruction.opcode()) {
            case DIV, REM -> isFloat ? floatDivision(instruction) : division(instruction);
            case NEG -> isFloat ? "fneg " + code.typed(first) : negation(first);
            case NOT -> "xor " + code.typed(first) + ", true";
            case SQRT -> intrinsic("sqrt", instruction, library, code);
            case MUL_HIGH -> upperHalfOfProduct(instruction);
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> checked(instruction);
            case CONVERT -> conversion(first, (Primitive) instruction.type());
            case SELECT ->
                "select " + code.typed(first) + ", " + code.typed(instruction.operand(1)) + ", "
                        + code.typed(instruction.operand(2));
            default -> mnemonic(instruction.opcode(), isFloat) + " " + code.pair(instruction);
        };
        code.define(instruction, text);
    }

    private static String mnemonic(Opcode opcode, boolean isFloat) {
        return switch (opcode) {
            case ADD, SUB, MUL -> (isFloat ? "f" : "") + opcode;
            case AND, OR, XOR, SHL -> opcode.toString();
            case SAR -> "ashr";
            case SHR -> "lshr";
            case EQ -> isFloat ? "fcmp oeq" : "icmp eq";
            case NE -> isFloat ? "fcmp une" : "icmp ne";
            case LT, LE, GT, GE -> (isFloat ? "fcmp o" : "icmp s") + opcode;
            case BELOW -> "icmp ult";
            default -> throw new IllegalArgumentException(opcode + " is not a binary operation");
        };
    }

    /** A call of the intrinsic that takes an instruction's one operand and yields the same type. */
    static String intrinsic(String name, Instruction instruction, Declarations library, FunctionLines code) {
        String type = code.type(instruction);
        String callee = library.intrinsic(type, name + "." + instruction.type(), type);
        return "call " + callee + "(" + code.typed(instruction.operand(0)) + ")";
    }

    private String negation(Value integer) {
        return "sub " + code.type(integer) + " 0, " + code.value(integer);
    }

    /**
     * LLVM 14 believes that a quotient is not negative if neither operand is below zero, but 1.0 / -0.0 is. A fence hides
     * what is known about the divisor, and takes no code.
     */
    private String floatDivision(Instruction instruction) {
        Value divisor = instruction.operand(1);
        if (divisor instanceof Constant.Real known && known.value() != 0) {
            return "fdiv " + code.pair(instruction);
        }
        String type = code.type(instruction);
        String fence = library.intrinsic(type, "arithmetic.fence." + instruction.type(), type);
        String hidden = code.temporary("call " + fence + "(" + code.typed(divisor) + ")");
        return "fdiv " + code.typed(instruction.operand(0)) + ", " + hidden;
    }

    /**
     * LLVM leaves MIN / -1 and MIN % -1 undefined. So a divisor of -1 is replaced by 1, and a quotient is then negated.
     */
    private String division(Instruction instruction) {
        String mnemonic = instruction.is(Opcode.DIV) ? "sdiv " : "srem ";
        Value dividend = instruction.operand(0);
        Value divisor = instruction.operand(1);
        if (divisor instanceof Constant.Int known && known.value() != -1) {
            return mnemonic + code.pair(instruction);
        }
        String type = code.type(instruction);
        String ifMinusOne =
                "select i1 " + code.temporary("icmp eq " + code.typed(divisor) + ", -1") + ", " + type + " ";
        String safeDivisor = code.temporary(ifMinusOne + "1, " + code.typed(divisor));
        String division = mnemonic + code.typed(dividend) + ", " + safeDivisor;
        if (instruction.is(Opcode.REM)) {
            return division;
        }
        return ifMinusOne + code.temporary(negation(dividend)) + ", " + type + " " + code.temporary(division);
    }

    private String upperHalfOfProduct(Instruction instruction) {
        int bits = ((Primitive) instruction.type()).bits();
        String wide = "i" + 2 * bits;
        String left = code.temporary("sext " + code.typed(instruction.operand(0)) + " to " + wide);
        String right = code.temporary("sext " + code.typed(instruction.operand(1)) + " to " + wide);
        String product = code.temporary("mul " + wide + " " + left + ", " + right);
        String upper = code.temporary("ashr " + wide + " " + product + ", " + bits);
        return "trunc " + wide + " " + upper + " to " + code.type(instruction);
    }

    private String checked(Instruction instruction) {
        String type = code.type(instruction);
        String pair = "{ " + type + ", i1 }";
        String callee =
                library.intrinsic(pair, "s" + instruction.opcode().unchecked() + ".with.overflow." + type, type, type);
        String arguments = "(" + code.typed(instruction.operand(0)) + ", " + code.typed(instruction.operand(1)) + ")";
        String extract = "extractvalue " + pair + " " + code.temporary("call " + callee + arguments);
        String fits = code.temporary("xor i1 " + code.temporary(extract + ", 1") + ", true");
        failures.check(instruction, fits);
        return extract + ", 0";
    }

    private String conversion(Value value, Primitive to) {
        Primitive from = (Primitive) value.type();
        String result = code.type(Constant.zero(to));
        if (from.isFloat() && to.isInteger()) {
            // Plain fptosi is undefined for NaN and out of range.
            String callee = library.intrinsic(result, "fptosi.sat." + to + "." + from, code.type(value));
            return "call " + callee + "(" + code.typed(value) + ")";
        }
        return cast(from, to) + " " + code.typed(value) + " to " + result;
    }

    private static String cast(Primitive from, Primitive to) {
        if (from == Primitive.BOOL) {
            return "zext";
        }
        boolean widens = from.bits() < to.bits();
        if (from.isFloat()) {
            return widens ? "fpext" : "fptrunc";
        }
        if (to.isFloat()) {
            return "sitofp";
        }
        return widens ? "sext" : "trunc";
    }
}
