package etude.target.riscv;

import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.Selection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Value;
import etude.target.NativeAbi;
import etude.target.riscv.Argument.Immediate;
import etude.target.riscv.RiscvOperation.Condition;
import etude.target.riscv.RiscvOperation.Failure;
import java.util.List;

/** Selects comparisons, and the branches and checks that absorb them. */
final class ConditionRules {
    private final Selection selection;
    private final ArithmeticRules arithmetic;
    private final Program program;

    ConditionRules(Selection selection, ArithmeticRules arithmetic, Program program) {
        this.selection = selection;
        this.arithmetic = arithmetic;
        this.program = program;
    }

    void branch(Instruction branch) {
        selection.emit(new RiscvOperation.Branch(condition(branch.operand(0))));
    }

    void check(Instruction check) {
        if (!check.operand(0).equals(Constant.bool(true))) {
            selection.emit(new RiscvOperation.Check(condition(check.operand(0)), failure(check, check.arguments())));
        }
    }

    void fail(Instruction fail) {
        selection.emit(new RiscvOperation.Fail(failure(fail, fail.operands())));
    }

    private Failure failure(Instruction instruction, List<Value> shown) {
        return new Failure(NativeAbi.failureText(program, instruction), selection.coldOperands(shown));
    }

    // A branch compares for free, so it repeats a comparison of its block rather than ask for the result.
    private Condition condition(Value value) {
        Instruction test = selection.nearby(value);
        if (test != null && test.is(Opcode.NOT)) {
            return condition(test.operand(0)).negated();
        }
        if (test != null && test.opcode().isComparison()) {
            return condition(test.opcode(), test.operand(0), test.operand(1));
        }
        return condition(Relation.NOT_EQUAL, value, Constant.bool(false));
    }

    private Condition condition(Opcode comparison, Value left, Value right) {
        return switch (comparison) {
            case EQ -> equal(left, right);
            case NE -> equal(left, right).negated();
            case LT -> less(left, right);
            case GE -> less(left, right).negated();
            case GT -> less(right, left);
            case LE -> less(right, left).negated();
            default -> condition(Relation.BELOW, left, right);
        };
    }

    /** {@code x = true} is {@code x != false}, which needs no constant. */
    private Condition equal(Value left, Value right) {
        return right.equals(Constant.bool(true))
                ? condition(Relation.NOT_EQUAL, left, Constant.bool(false))
                : condition(Relation.EQUAL, left, right);
    }

    /** {@code x < 1} is {@code 0 >= x}, and {@code -1 < x} is {@code x >= 0}, which need no constant. */
    private Condition less(Value left, Value right) {
        if (right.equals(Constant.i32(1))) {
            return condition(Relation.NOT_LESS, Constant.i32(0), left);
        }
        if (left.equals(Constant.i32(-1))) {
            return condition(Relation.NOT_LESS, right, Constant.i32(0));
        }
        return condition(Relation.LESS, left, right);
    }

    private Condition condition(Relation relation, Value left, Value right) {
        return new Condition(relation, arithmetic.source(left), arithmetic.source(right));
    }

    /** A comparison whose result is wanted as 0 or 1. The machine has only "less than" for that. */
    void compare(Instruction comparison) {
        VirtualRegister result = selection.registerOf(comparison);
        Value left = comparison.operand(0);
        Value right = comparison.operand(1);
        switch (comparison.opcode()) {
            case EQ -> testDifference("seqz", result, ArithmeticRules.constantLast(comparison));
            case NE -> testDifference("snez", result, ArithmeticRules.constantLast(comparison));
            case LT -> arithmetic.binary("slt", result, left, right);
            case GT -> arithmetic.binary("slt", result, right, left);
            case LE -> setIfAtMost(result, left, right);
            case GE -> setIfAtMost(result, right, left);
            default -> arithmetic.emit("sltu", result, arithmetic.source(left), arithmetic.source(right));
        }
    }

    private void testDifference(String test, VirtualRegister result, List<Value> operands) {
        if (RiscvMachine.isZero(operands.get(1))) {
            arithmetic.emit(test, result, arithmetic.source(operands.get(0)));
        } else {
            VirtualRegister difference = arithmetic.temporary();
            arithmetic.binary("xor", difference, operands.get(0), operands.get(1));
            arithmetic.emit(test, result, arithmetic.source(difference));
        }
    }

    private void setIfAtMost(VirtualRegister result, Value value, Value bound) {
        Immediate successor = ArithmeticRules.immediate(bound, 1);
        if (successor != null) {
            arithmetic.emit("slti", result, arithmetic.source(value), successor);
        } else {
            VirtualRegister isGreater = arithmetic.temporary();
            arithmetic.binary("slt", isGreater, bound, value);
            arithmetic.emit("seqz", result, arithmetic.source(isGreater));
        }
    }
}
