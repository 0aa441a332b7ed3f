package etude.target.riscv;

import etude.codegen.Clobbers;
import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Program;

/** Instruction selection: hands each IR instruction to the rules for its kind. */
final class RiscvRules implements InstructionSelection.Rules {
    private final IntegerRules integers;
    private final ConditionRules conditions;
    private final FailureRules failures;
    private final CallRules calls;

    RiscvRules(InstructionSelection selection, Program program, Clobbers clobbers) {
        ArgumentSelector arguments = new ArgumentSelector(selection);
        integers = new IntegerRules(selection, arguments);
        conditions = new ConditionRules(selection, arguments, integers);
        failures = new FailureRules(selection, conditions, program);
        calls = new CallRules(selection, arguments, program, clobbers);
    }

    // The languages of this target have only 32-bit integers and booleans, and its cost model makes no select.
    @Override
    public void select(Instruction instruction) {
        switch (instruction.opcode()) {
            case ADD, AND, OR, XOR -> integers.commutative(instruction);
            case SUB -> integers.subtract(instruction);
            case MUL -> integers.multiply(instruction);
            case DIV, REM -> integers.divide(instruction);
            case NEG, NOT -> integers.unary(instruction);
            case EQ, NE, LT, LE, GT, GE, BELOW -> conditions.compare(instruction);
            case BRANCH -> conditions.branch(instruction);
            case CHECK -> failures.check(instruction);
            case FAIL -> failures.fail(instruction);
            case CALL -> calls.call(instruction);
            case RUNTIME -> calls.callRoutine(instruction);
            case RETURN -> calls.returnFrom(instruction);
            default -> throw new IllegalArgumentException("no rule for " + instruction.opcode());
        }
    }
}
