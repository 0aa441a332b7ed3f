package etude.opt.scalar;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.RangeAnalysis;
import etude.ir.build.Emitter;
import org.jspecify.annotations.Nullable;

/**
 * Strength reduction that replaces division by a power of two with a shift, and its remainder with a mask, where {@link RangeAnalysis} shows that the
 * dividend is not negative. Without that knowledge a target has to correct the rounding, in three more instructions.
 */
public final class UnsignedDivision {
    private UnsignedDivision() {}

    public static void run(Function function) {
        if (function.instructions().stream().anyMatch(instruction -> powerOfTwo(instruction) > 0)) {
            RangeFolding.rewrite(function, UnsignedDivision::reduce);
        }
    }

    private static @Nullable Value reduce(Instruction instruction, RangeAnalysis ranges, Emitter emitter) {
        long divisor = powerOfTwo(instruction);
        if (divisor <= 0 || !ranges.operand(instruction, 0).isNonNegative()) {
            return null;
        }
        return instruction.is(Opcode.DIV)
                ? emitter.binary(Opcode.SAR, instruction.operand(0), Long.numberOfTrailingZeros(divisor))
                : emitter.binary(Opcode.AND, instruction.operand(0), divisor - 1);
    }

    /** The divisor, if the instruction divides by a constant with one bit set, and otherwise 0. */
    public static long powerOfTwo(Instruction instruction) {
        boolean divides = instruction.is(Opcode.DIV) || instruction.is(Opcode.REM);
        return divides && instruction.operand(1) instanceof Constant.Int divisor && Long.bitCount(divisor.value()) == 1
                ? divisor.value()
                : 0;
    }
}
