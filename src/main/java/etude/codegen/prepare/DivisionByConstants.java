package etude.codegen.prepare;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Uses;
import etude.ir.build.Emitter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Strength reduction: replaces integer division and remainder by a constant with multiplications and shifts, which are
 * several times faster on real processors. A target on which division is cheap leaves this step out.
 *
 * <p>Granlund and Montgomery, "Division by Invariant Integers using Multiplication", 1994. Below, {@code x} is the
 * dividend and {@code d} the magnitude of the divisor.
 */
public final class DivisionByConstants {

    private final Function function;
    private final Emitter out;

    /** The quotients made so far in this block, by dividend and positive divisor, which a remainder can share. */
    private final Map<Value, Map<Long, Value>> quotients = new LinkedHashMap<>();

    private DivisionByConstants(Function function) {
        this.function = function;
        out = new Emitter(function.entry(), function.span());
    }

    public static void run(Function function) {
        new DivisionByConstants(function).run();
    }

    private void run() {
        List<Instruction> instructions = function.instructions();
        if (instructions.stream().noneMatch(DivisionByConstants::dividesByConstant)) {
            return;
        }
        Uses uses = new Uses(function);
        // In this order a remainder comes before the tests that it replaces.
        for (Block block : new ControlFlow(function).order()) {
            out.enter(block);
            quotients.clear();
            for (Instruction instruction : block.takeInstructions()) {
                if (dividesByConstant(instruction)) {
                    out.at(instruction.span());
                    rewrite(instruction, uses.of(instruction));
                } else if (!instruction.isReplaced()) {
                    out.append(instruction);
                }
            }
        }
    }

    private static boolean dividesByConstant(Instruction instruction) {
        return (instruction.is(Opcode.DIV) || instruction.is(Opcode.REM))
                && instruction.operand(1) instanceof Constant.Int divisor
                && divisor.value() != 0;
    }

    private void rewrite(Instruction instruction, List<Instruction> users) {
        Value x = instruction.operand(0);
        long divisor = ((Constant.Int) instruction.operand(1)).value();
        // The magnitude of the least i64 overflows, but it still is the right power of two when read as unsigned.
        long d = Math.abs(divisor);
        if (instruction.is(Opcode.DIV)) {
            Value quotient = quotient(x, d);
            instruction.replaceWith(divisor < 0 ? out.unary(Opcode.NEG, quotient) : quotient);
        } else if (!areZeroTests(users, instruction) || d == 1 || (d % 2 == 0 && !isPowerOfTwo(d))) {
            instruction.replaceWith(remainder(x, d));
        } else if (isPowerOfTwo(d)) {
            // x % 2^k == 0  =>  (x & 2^k - 1) == 0
            instruction.replaceWith(out.binary(Opcode.AND, x, d - 1));
        } else {
            Value isMultiple = isMultipleOfOdd(x, d);
            for (Instruction test : users) {
                test.replaceWith(test.is(Opcode.EQ) ? isMultiple : out.unary(Opcode.NOT, isMultiple));
            }
        }
    }

    private static boolean areZeroTests(List<Instruction> users, Instruction remainder) {
        Constant zero = Constant.zero(remainder.type());
        for (Instruction user : users) {
            if (!(user.is(Opcode.EQ) || user.is(Opcode.NE)) || !user.operands().contains(zero)) {
                return false;
            }
        }
        return true;
    }

    private Value quotient(Value x, long d) {
        if (d == 1) {
            return x;
        }
        if (isPowerOfTwo(d)) {
            return out.binary(Opcode.SAR, roundedTowardZero(x, d), Long.numberOfTrailingZeros(d));
        }
        Map<Long, Value> known = quotients.computeIfAbsent(x, key -> new HashMap<>());
        return known.computeIfAbsent(d, key -> multiplyByReciprocal(x, d));
    }

    private Value remainder(Value x, long d) {
        if (d == 1) {
            return Constant.zero(x.type());
        }
        Value multiple = isPowerOfTwo(d)
                ? out.binary(Opcode.AND, roundedTowardZero(x, d), -d)
                : out.binary(Opcode.MUL, quotient(x, d), d);
        return out.binary(Opcode.SUB, x, multiple);
    }

    // Dropping low bits rounds down but division rounds toward zero, so a negative dividend is first increased by 2^k -
    // 1.
    private Value roundedTowardZero(Value x, long powerOfTwo) {
        if (powerOfTwo == 2) {
            // The amount to add is then just the sign bit.
            return out.binary(Opcode.ADD, x, out.binary(Opcode.SHR, x, bits(x) - 1));
        }
        return out.select(out.binary(Opcode.LT, x, 0), out.binary(Opcode.ADD, x, powerOfTwo - 1), x);
    }

    private Value multiplyByReciprocal(Value x, long d) {
        MagicNumber magic = MagicNumber.of(d, (Primitive) x.type());
        Value high = out.binary(Opcode.MUL_HIGH, x, magic.multiplier());
        if (magic.multiplier() < 0) {
            high = out.binary(Opcode.ADD, high, x);
        }
        Value floor = magic.shift() == 0 ? high : out.binary(Opcode.SAR, high, magic.shift());
        return out.binary(Opcode.SUB, floor, out.binary(Opcode.SAR, x, bits(x) - 1));
    }

    // Multiplying by the inverse of d modulo 2^n is one-to-one and takes each multiple of d to its quotient, so it
    // takes nothing else into the quotients' range of -most to most.
    private Value isMultipleOfOdd(Value x, long d) {
        long most = (-1L >>> (Long.SIZE + 1 - bits(x))) / d;
        Value quotient = out.binary(Opcode.MUL, x, inverse(d));
        return out.binary(Opcode.BELOW, out.binary(Opcode.ADD, quotient, most), 2 * most + 1);
    }

    // Newton's method. An odd number is its own inverse in the low 3 bits, and each step doubles the correct bits.
    private static long inverse(long odd) {
        long inverse = odd;
        while (inverse * odd != 1) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    private static boolean isPowerOfTwo(long unsigned) {
        return Long.bitCount(unsigned) == 1;
    }

    private static int bits(Value value) {
        return ((Primitive) value.type()).bits();
    }
}
