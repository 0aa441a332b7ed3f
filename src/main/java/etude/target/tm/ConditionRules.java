package etude.target.tm;

import static etude.target.tm.TmOpcode.JEQ;
import static etude.target.tm.TmOpcode.JGE;
import static etude.target.tm.TmOpcode.JLE;
import static etude.target.tm.TmOpcode.JLT;
import static etude.target.tm.TmOpcode.JNE;

import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.analysis.RangeAnalysis;
import etude.ir.analysis.ValueRange;
import etude.target.tm.Condition.Sign;

/**
 * Selects comparisons, as conditions on the signs of registers.
 *
 * <p>The sign of {@code a - b} is wrong if the subtraction wraps, which takes operands of different signs. So
 * {@code a < b} holds when at least two of these do: {@code a - b < 0}, {@code b >= 0}, {@code a < 0}. Where the sign
 * of one operand is known two tests are left, and where the ranges rule out wrapping, one.
 *
 * <p>A method here emits the arithmetic that its condition needs, and then takes the condition's operands for the next
 * instruction.
 */
final class ConditionRules {
    /** An operand of a comparison, and what is known of it there. */
    private record Side(Value value, ValueRange range) {}

    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final IntegerRules integers;
    private final RangeAnalysis ranges;

    ConditionRules(
            InstructionSelection selection, ArgumentSelector arguments, IntegerRules integers, RangeAnalysis ranges) {
        this.selection = selection;
        this.arguments = arguments;
        this.integers = integers;
        this.ranges = ranges;
    }

    /** A comparison, or an "or" or "xor" of booleans, whose result is wanted as 0 or 1. */
    void compare(Instruction comparison) {
        Condition condition = decide(comparison);
        selection.emit(new TmOperation.SetIf(arguments.earlyDef(selection.registerOf(comparison)), condition));
    }

    void branch(Instruction branch) {
        selection.emit(new TmOperation.Branch(test(branch.operand(0))));
    }

    /** Tests a boolean. Repeating a comparison from the same block never costs more than computing its value. */
    Condition test(Value condition) {
        Instruction source = selection.nearby(condition);
        if (source != null && source.is(Opcode.NOT)) {
            return test(source.operand(0)).negated();
        }
        return source != null && isDecision(source) ? decide(source) : sign(JNE, arguments.of(condition));
    }

    private static boolean isDecision(Instruction instruction) {
        return instruction.opcode().isComparison() || instruction.is(Opcode.XOR) || instruction.is(Opcode.OR);
    }

    private Condition decide(Instruction instruction) {
        Side left = side(instruction, 0);
        Side right = side(instruction, 1);
        return switch (instruction.opcode()) {
            case EQ -> equal(left.value(), right.value());
            case NE, XOR -> equal(left.value(), right.value()).negated();
            case OR ->
                new Condition.Either(sign(JNE, arguments.of(left.value())), sign(JNE, arguments.of(right.value())));
            case LT -> less(left, right);
            case GT -> less(right, left);
            case LE -> less(right, left).negated();
            case GE -> less(left, right).negated();
            default -> throw new IllegalArgumentException("no rule for " + instruction.opcode());
        };
    }

    private Side side(Instruction instruction, int index) {
        return new Side(instruction.operand(index), ranges.operand(instruction, index));
    }

    private Condition equal(Value a, Value b) {
        return sign(JEQ, a instanceof Constant ? integers.difference(b, a) : integers.difference(a, b));
    }

    private Condition less(Side a, Side b) {
        // c < b  =>  not (b < c + 1), since only a constant on the right can be part of an LDA
        if (a.value() instanceof Constant.Int c && c.value() < Integer.MAX_VALUE && !(b.value() instanceof Constant)) {
            int next = (int) c.value() + 1;
            return less(b, new Side(Constant.i32(next), ValueRange.of(next))).negated();
        }
        if (b.value().equals(Constant.i32(1))) {
            return sign(JLE, arguments.of(a.value()));
        }
        VirtualRegister difference = integers.difference(a.value(), b.value());
        Sign isBelow = sign(JLT, difference);
        boolean mayWrap = ValueRange.exact(Opcode.SUB_CHECKED, Primitive.I32, a.range(), b.range()) == null;
        return mayWrap ? allowForWrapping(isBelow, a, b) : isBelow;
    }

    private Condition allowForWrapping(Sign isBelow, Side a, Side b) {
        if (b.range().isNonNegative()) {
            return new Condition.Either(isBelow, isNegative(a));
        } else if (b.range().max() < 0) {
            return new Condition.Both(isBelow, isNegative(a));
        } else if (a.range().isNonNegative()) {
            return new Condition.Both(isBelow, isNonNegative(b));
        } else if (a.range().max() < 0) {
            return new Condition.Either(isBelow, isNonNegative(b));
        }
        return new Condition.Majority(isBelow, isNonNegative(b), isNegative(a));
    }

    private Sign isNegative(Side side) {
        return sign(JLT, arguments.of(side.value()));
    }

    private Sign isNonNegative(Side side) {
        return sign(JGE, arguments.of(side.value()));
    }

    private Sign sign(TmOpcode jump, VirtualRegister value) {
        return new Sign(jump, arguments.use(value));
    }
}
