package etude.target.riscv;

import etude.codegen.machine.RegisterSet;
import etude.codegen.select.Selection;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import java.util.Map;

/** Instruction selection: hands each IR instruction to the rules for its kind. */
final class RiscvRules implements Selection.Rules {
    private final ArithmeticRules arithmetic;
    private final ConditionRules conditions;
    private final CallRules calls;

    /** Takes the registers that each function compiled so far changes. */
    RiscvRules(Selection selection, Program program, Map<Function, RegisterSet> clobbers) {
        arithmetic = new ArithmeticRules(selection);
        conditions = new ConditionRules(selection, arithmetic, program);
        calls = new CallRules(selection, arithmetic, program, clobbers);
    }

    // The languages of this target have only 32-bit integers and booleans, and its cost model makes no select.
    @Override
    public void select(Instruction instruction) {
        switch (instruction.opcode()) {
            case ADD, AND, OR, XOR -> arithmetic.commutative(instruction);
            case SUB -> arithmetic.subtract(instruction);
            case MUL -> arithmetic.multiply(instruction);
            case DIV, REM -> arithmetic.divide(instruction);
            case NEG, NOT -> arithmetic.unary(instruction);
            case EQ, NE, LT, LE, GT, GE, BELOW -> conditions.compare(instruction);
            case BRANCH -> conditions.branch(instruction);
            case CHECK -> conditions.check(instruction);
            case FAIL -> conditions.fail(instruction);
            case CALL -> calls.call(instruction);
            case RUNTIME -> calls.callRoutine(instruction);
            case RETURN -> calls.leave(instruction);
            default -> throw new IllegalArgumentException("no rule for " + instruction.opcode());
        }
    }
}
