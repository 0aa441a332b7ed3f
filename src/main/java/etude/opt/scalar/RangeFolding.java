package etude.opt.scalar;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.analysis.Dominators;
import etude.ir.analysis.RangeAnalysis;
import etude.ir.analysis.ValueRange;
import etude.ir.build.Emitter;
import etude.ir.build.Rewriter;
import org.jspecify.annotations.Nullable;

/**
 * Bounds-check elimination. It uses {@link RangeAnalysis} to decide comparisons, which removes the checks for zero divisors and for bounds that cannot
 * fail, and to drop the overflow test from arithmetic that cannot overflow.
 */
public final class RangeFolding {
    /** A {@link Rewriter.Rule} that is told the ranges. */
    interface Rule {
        @Nullable
        Value apply(Instruction instruction, RangeAnalysis ranges, Emitter emitter);
    }

    private RangeFolding() {}

    public static void run(Function function) {
        rewrite(function, RangeFolding::fold);
    }

    static void rewrite(Function function, Rule rule) {
        RangeAnalysis ranges = new RangeAnalysis(Dominators.of(function));
        for (Block block : function.blocks()) {
            Rewriter.rewrite(block, (instruction, emitter) -> rule.apply(instruction, ranges, emitter));
        }
    }

    private static @Nullable Value fold(Instruction instruction, RangeAnalysis ranges, Emitter emitter) {
        Opcode opcode = instruction.opcode();
        if (opcode.isComparison()
                && !instruction.type().isVector()
                && ranges.of(instruction).isSingle()) {
            return Constant.bool(ranges.of(instruction).contains(1));
        }
        if (opcode.isChecked()) {
            Primitive type = (Primitive) instruction.type();
            if (ValueRange.exact(opcode, type, ranges.operand(instruction, 0), ranges.operand(instruction, 1))
                    != null) {
                return emitter.binary(opcode.unchecked(), instruction.operand(0), instruction.operand(1));
            }
        }
        return null;
    }
}
