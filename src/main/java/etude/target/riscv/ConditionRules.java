package etude.target.riscv;

import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.riscv.Argument.Immediate;
import etude.target.riscv.RiscvOperation.Condition;
import java.util.List;

/** Selects comparisons, and fuses each with the branches and checks in its block that depend on it. */
final class ConditionRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final IntegerRules integers;

    ConditionRules(InstructionSelection selection, ArgumentSelector arguments, IntegerRules integers) {
        this.selection = selection;
        this.arguments = arguments;
        this.integers = integers;
    }

    void branch(Instruction branch) {
        selection.emit(new RiscvOperation.Branch(test(branch.operand(0))));
    }

    // A branch instruction includes a comparison, so repeating one from this block costs less than using its result.
    Condition test(Value value) {
        Instruction source = selection.nearby(value);
        if (source != null && source.is(Opcode.NOT)) {
            return test(source.operand(0)).negated();
        }
        if (source != null && source.opcode().isComparison()) {
            return condition(source.opcode(), source.operand(0), source.operand(1));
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
        return new Condition(relation, arguments.source(left), arguments.source(right));
    }

    /** A comparison whose result is wanted as 0 or 1. The machine has only "less than" for that. */
    void compare(Instruction comparison) {
        VirtualRegister result = selection.registerOf(comparison);
        Value left = comparison.operand(0);
        Value right = comparison.operand(1);
        switch (comparison.opcode()) {
            case EQ -> testDifference("seqz", result, IntegerRules.constantLast(comparison));
            case NE -> testDifference("snez", result, IntegerRules.constantLast(comparison));
            case LT -> integers.binary("slt", result, left, right);
            case GT -> integers.binary("slt", result, right, left);
            case LE -> setIfAtMost(result, left, right);
            case GE -> setIfAtMost(result, right, left);
            default -> arguments.emit("sltu", result, arguments.source(left), arguments.source(right));
        }
    }

    private void testDifference(String test, VirtualRegister result, List<Value> operands) {
        if (RiscvMachine.isZero(operands.get(1))) {
            arguments.emit(test, result, arguments.source(operands.get(0)));
        } else {
            VirtualRegister difference = selection.temporary(Primitive.I32);
            integers.binary("xor", difference, operands.get(0), operands.get(1));
            arguments.emit(test, result, arguments.source(difference));
        }
    }

    private void setIfAtMost(VirtualRegister result, Value value, Value bound) {
        Immediate successor = IntegerRules.immediate(bound, 1);
        if (successor != null) {
            arguments.emit("slti", result, arguments.source(value), successor);
        } else {
            VirtualRegister isGreater = selection.temporary(Primitive.I32);
            integers.binary("slt", isGreater, bound, value);
            arguments.emit("seqz", result, arguments.source(isGreater));
        }
    }
}
