package etude.target.x86;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.X86Operation.Plain;
import etude.target.x86.X86Operation.Test;

/** Selects comparisons, and fuses each with the branches, checks and selects in its block that depend on it. */
final class ConditionRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;

    ConditionRules(InstructionSelection selection, ArgumentSelector arguments) {
        this.selection = selection;
        this.arguments = arguments;
    }

    void compare(Instruction comparison) {
        selection.emit(new X86Operation.SetIf(comparison(comparison), arguments.earlyResult(comparison)));
    }

    /** Selects a conversion if it is that of a comparison, whose 0 or 1 fills the whole register anyway. */
    boolean convertComparison(Instruction convert) {
        Instruction comparison = selection.foldable(convert.operand(0));
        if (comparison == null || !setsFlags(comparison)) {
            return false;
        }
        selection.emit(new X86Operation.SetIf(
                comparison(comparison), arguments.earlyResult(convert).as(Width.LONG)));
        return true;
    }

    private static boolean setsFlags(Instruction instruction) {
        return instruction.opcode().isComparison() && !FloatRules.covers(instruction);
    }

    void branch(Instruction branch) {
        selection.emit(new X86Operation.Branch(test(branch.operand(0))));
    }

    /** Selects a switch, which has the form that {@link JumpTables} gives it. */
    void jumpTable(Instruction instruction) {
        Allocated table =
                new Allocated(selection.operands().earlyDef(selection.temporary(Primitive.I64), Constraint.REGISTER));
        Allocated index = arguments.register(instruction.operand(0));
        selection.emit(new X86Operation.JumpTable(index, table, instruction.cases(), selection.machineBlock()));
    }

    void select(Instruction select) {
        Test test = test(select.operand(0));
        Allocated result = arguments.result(select);
        Allocated ifTrue = arguments.hintedRegisterOrSlot(select.operand(1), result);
        selection.emit(new X86Operation.ConditionalMove(
                test, result, ifTrue, arguments.hintedRegisterOrSlot(select.operand(2), result)));
    }

    /** The test for whether a boolean is true, as a part of the next machine instruction. */
    Test test(Value condition) {
        Instruction negation = selection.foldable(condition, Opcode.NOT);
        if (negation != null) {
            return test(negation.operand(0)).negated();
        }
        Instruction comparison = selection.nearby(condition);
        if (comparison != null && setsFlags(comparison)) {
            return comparison(comparison);
        }
        Instruction element = selection.foldable(condition, Opcode.GET_ELEMENT);
        Plain line = element != null
                ? new Plain("cmpb", new Immediate(0), arguments.address(element))
                : new Plain("cmpl", new Immediate(0), arguments.registerOrMemory(condition));
        return new Test(line, Condition.NOT_EQUAL);
    }

    private Test comparison(Instruction comparison) {
        Value left = comparison.operand(0);
        Value right = comparison.operand(1);
        Opcode opcode = comparison.opcode();
        if (left.type().isFloat()) {
            boolean isLess = opcode == Opcode.LT || opcode == Opcode.LE;
            return isLess ? floats(right, opcode.mirrored(), left) : floats(left, opcode, right);
        }
        Condition condition = Condition.of(opcode);
        boolean swap = arguments.shouldExchange(left, right);
        return swap ? integers(right, condition.mirrored(), left) : integers(left, condition, right);
    }

    // A NaN sets the flags as "below" does, so only "above" is rightly false for it. Hence a < b is tested as b > a.
    private Test floats(Value greater, Opcode opcode, Value lesser) {
        Plain line =
                new Plain("ucomi", Width.of(lesser), arguments.registerOrMemory(lesser), arguments.register(greater));
        return new Test(line, opcode == Opcode.GT ? Condition.ABOVE : Condition.ABOVE_OR_EQUAL);
    }

    private Test integers(Value left, Condition condition, Value right) {
        Width width = Width.of(left);
        Immediate constant = Immediate.of(right);
        if (constant == null) {
            return new Test(
                    new Plain("cmp", width, arguments.registerOrMemory(right), arguments.register(left)), condition);
        }
        // (x & mask) == 0 -> test mask, x
        Instruction and = selection.foldable(left, Opcode.AND);
        if (and != null && constant.value() == 0) {
            Argument mask = arguments.registerOrImmediate(and.operand(1));
            return new Test(new Plain("test", width, mask, arguments.registerOrMemory(and.operand(0))), condition);
        }
        return new Test(new Plain("cmp", width, constant, arguments.registerOrMemory(left)), condition);
    }
}
