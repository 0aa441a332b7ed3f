package etude.target.jvm;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.LCMP;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import org.objectweb.asm.Label;

/**
 * Writes a boolean as jumps, the "jumping code" of Aho, Lam, Sethi and Ullman, "Compilers", section 6.6. The JVM
 * compares only in order to jump, so even a comparison whose value is wanted is written this way.
 */
final class ConditionWriter {
    private final Bytecode code;
    private final ExpressionTrees trees;
    private final ExpressionWriter expressions;

    ConditionWriter(Bytecode code, ExpressionTrees trees, ExpressionWriter expressions) {
        this.code = code;
        this.trees = trees;
        this.expressions = expressions;
    }

    /** Pushes the result of a comparison or of {@code not}, as 1 or 0. */
    void pushTruth(Instruction condition) {
        Label isFalse = new Label();
        Label end = new Label();
        jumpOn(condition, false, isFalse);
        code.pushInt(1);
        code.jump(GOTO, end);
        code.place(isFalse);
        code.pushInt(0);
        code.place(end);
    }

    void select(Instruction select) {
        Label otherwise = new Label();
        Label end = new Label();
        jumpOnOperand(select, 0, false, otherwise);
        expressions.operand(select, 1);
        code.jump(GOTO, end);
        code.place(otherwise);
        expressions.operand(select, 2);
        code.place(end);
    }

    /** Jumps if a boolean operand has the value {@code when}, and otherwise goes straight on. */
    void jumpOnOperand(Instruction user, int index, boolean when, Label target) {
        Instruction condition = trees.inlined(user.operand(index));
        if (condition != null
                && (condition.opcode().isComparison()
                        || condition.is(Opcode.NOT)
                        || ExpressionTrees.isConnective(condition))) {
            jumpOn(condition, when, target);
            code.at(user);
        } else {
            expressions.operand(user, index);
            code.jump(when ? IFNE : IFEQ, target);
        }
    }

    private void jumpOn(Instruction condition, boolean when, Label target) {
        code.at(condition);
        if (condition.is(Opcode.NOT)) {
            jumpOnOperand(condition, 0, !when, target);
        } else if (ExpressionTrees.isConnective(condition)) {
            shortCircuit(condition, when, target);
        } else if (condition.operand(0).type().isReference()) {
            compareReferences(condition, when == condition.is(Opcode.EQ), target);
        } else if (condition.is(Opcode.BELOW)) {
            compareUnsigned(condition, when, target);
        } else {
            compareNumbers(condition, condition.opcode(), when, target);
        }
    }

    private void shortCircuit(Instruction connective, boolean when, Label target) {
        // The value of the left side that settles the result, and is the result.
        boolean decisive = connective.is(Opcode.OR);
        Label straightOn = new Label();
        jumpOnOperand(connective, 0, decisive, decisive == when ? target : straightOn);
        jumpOnOperand(connective, 1, when, target);
        if (decisive != when) {
            code.place(straightOn);
        }
    }

    private void compareReferences(Instruction comparison, boolean whenSame, Label target) {
        expressions.operand(comparison, 0);
        if (comparison.operand(1) instanceof Constant.Null) {
            code.jump(whenSame ? IFNULL : IFNONNULL, target);
        } else {
            expressions.operand(comparison, 1);
            code.jump(whenSame ? IF_ACMPEQ : IF_ACMPNE, target);
        }
    }

    /**
     * Writes {@code a >= 0 && a < b}, which is all that a bounds check needs. The JVM has no unsigned comparison, and
     * HotSpot 17 makes slow code of the library's, so that is called only where {@code b} could be negative.
     */
    private void compareUnsigned(Instruction below, boolean when, Label target) {
        Label end = new Label();
        if (isNonNegative(below.operand(1))) {
            jumpIfNegative(below, when ? end : target);
            compareNumbers(below, Opcode.LT, when, target);
        } else {
            Label undecided = new Label();
            jumpIfNegative(below, undecided);
            compareNumbers(below, Opcode.LT, true, when ? target : end);
            code.place(undecided);
            expressions.operands(below, 0);
            code.invokeStatic(RuntimeMethods.compareUnsigned(Kind.of(below.operand(0))));
            code.jump(when ? IFLT : IFGE, target);
        }
        code.place(end);
    }

    private static boolean isNonNegative(Value bound) {
        return bound instanceof Constant.Int number
                ? number.value() >= 0
                : bound instanceof Instruction length && length.is(Opcode.LENGTH);
    }

    private void jumpIfNegative(Instruction comparison, Label target) {
        expressions.operand(comparison, 0);
        if (Kind.of(comparison.operand(0)) == Kind.LONG) {
            code.pushLong(0);
            code.op(LCMP);
        }
        code.jump(IFLT, target);
    }

    private void compareNumbers(Instruction comparison, Opcode relation, boolean when, Label target) {
        int testAgainstZero = testAgainstZero(when ? relation : relation.negated());
        if (!comparesInts(comparison)) {
            expressions.operands(comparison, 0);
            threeWayComparison(comparison);
            code.jump(testAgainstZero, target);
            return;
        }
        expressions.intOperand(comparison, 0);
        if (comparison.operand(1) instanceof Constant.Int right && right.value() == 0) {
            code.jump(testAgainstZero, target);
        } else {
            expressions.intOperand(comparison, 1);
            // The six jumps that compare two ints are numbered like the six that test one.
            code.jump(testAgainstZero - IFEQ + IF_ICMPEQ, target);
        }
    }

    private boolean comparesInts(Instruction comparison) {
        return switch (Kind.of(comparison.operand(0))) {
            case BOOLEAN, INT -> true;
            case LONG -> expressions.fitsInt(comparison.operand(0)) && expressions.fitsInt(comparison.operand(1));
            default -> false;
        };
    }

    /** Replaces two longs or floats by an int that is negative, zero or positive. */
    private void threeWayComparison(Instruction comparison) {
        // A NaN has to land on the side where the comparison is false.
        boolean nanIsGreater = comparison.is(Opcode.LT) || comparison.is(Opcode.LE);
        Kind kind = Kind.of(comparison.operand(0));
        if (kind == Kind.LONG) {
            code.op(LCMP);
        } else if (kind == Kind.FLOAT) {
            code.op(nanIsGreater ? FCMPG : FCMPL);
        } else {
            code.op(nanIsGreater ? DCMPG : DCMPL);
        }
    }

    private static int testAgainstZero(Opcode relation) {
        return switch (relation) {
            case EQ -> IFEQ;
            case NE -> IFNE;
            case LT -> IFLT;
            case LE -> IFLE;
            case GT -> IFGT;
            case GE -> IFGE;
            default -> throw new IllegalArgumentException(relation + " is not a signed comparison");
        };
    }
}
