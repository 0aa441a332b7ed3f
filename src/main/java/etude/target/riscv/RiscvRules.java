package etude.target.riscv;

import etude.codegen.Clobbers;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.select.FrameArrays;
import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Program;

/** Instruction selection: hands each IR instruction to the rules for its kind. */
final class RiscvRules implements InstructionSelection.Rules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final FrameArrays arrays;
    private final IntegerRules integers;
    private final ConditionRules conditions;
    private final FailureRules failures;
    private final CallRules calls;

    RiscvRules(InstructionSelection selection, Program program, Clobbers clobbers) {
        this.selection = selection;
        arguments = new ArgumentSelector(selection);
        arrays = new FrameArrays(selection);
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
            case GET_ELEMENT -> load(instruction);
            case SET_ELEMENT -> store(instruction);
            case BRANCH -> conditions.branch(instruction);
            case CHECK -> failures.check(instruction);
            case FAIL -> failures.fail(instruction);
            case CALL -> calls.call(instruction);
            case RUNTIME -> calls.callRoutine(instruction);
            case RETURN -> calls.returnFrom(instruction);
            default -> throw new IllegalArgumentException("no rule for " + instruction.opcode());
        }
    }

    private void load(Instruction load) {
        Operand result = selection.operands().def(selection.registerOf(load), Constraint.REGISTER);
        selection.emit(new RiscvOperation.Load(result, arrays.slotOf(load)));
    }

    private void store(Instruction store) {
        selection.emit(new RiscvOperation.Store(arguments.source(store.storedValue()), arrays.slotOf(store)));
    }
}
