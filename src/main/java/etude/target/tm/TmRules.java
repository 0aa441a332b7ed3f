package etude.target.tm;

import etude.codegen.Clobbers;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.FrameArrays;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.analysis.Dominators;
import etude.ir.analysis.RangeAnalysis;

/**
 * Instruction selection: hands each IR instruction to the rules for its kind. All values are {@code i32} or {@code
 * bool}, and a boolean is 1 or 0.
 */
final class TmRules implements InstructionSelection.Rules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final FrameArrays arrays;
    private final IntegerRules integers;
    private final DivisionRules divisions;
    private final ConditionRules conditions;
    private final FailureRules failures;
    private final CallRules calls;

    TmRules(InstructionSelection selection, Program program, Clobbers clobbers) {
        this.selection = selection;
        RangeAnalysis ranges = new RangeAnalysis(Dominators.of(selection.source()));
        boolean isEntry = selection.source().name().equals(program.entry().name());
        arguments = new ArgumentSelector(selection);
        arrays = new FrameArrays(selection);
        integers = new IntegerRules(selection, arguments);
        divisions = new DivisionRules(selection, arguments, integers, ranges, program);
        conditions = new ConditionRules(selection, arguments, integers, ranges);
        failures = new FailureRules(selection, conditions, divisions, program);
        calls = new CallRules(selection, arguments, clobbers, isEntry);
    }

    @Override
    public void select(Instruction instruction) {
        switch (instruction.opcode()) {
            case ADD -> integers.add(resultOf(instruction), instruction.operand(0), instruction.operand(1));
            case SUB -> integers.subtract(resultOf(instruction), instruction.operand(0), instruction.operand(1));
            case NEG -> integers.subtract(resultOf(instruction), Constant.i32(0), instruction.operand(0));
            case NOT -> integers.subtract(resultOf(instruction), Constant.bool(true), instruction.operand(0));
            case MUL, AND -> integers.multiply(resultOf(instruction), instruction.operand(0), instruction.operand(1));
            case DIV -> divisions.divide(instruction);
            case REM -> divisions.remainder(instruction);
            case EQ, NE, LT, LE, GT, GE, OR, XOR -> conditions.compare(instruction);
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
        selection.emit(new TmOperation.Load(arguments.def(resultOf(load)), arrays.slotOf(load)));
    }

    private void store(Instruction store) {
        selection.emit(new TmOperation.Store(arguments.use(arguments.of(store.storedValue())), arrays.slotOf(store)));
    }

    private VirtualRegister resultOf(Instruction instruction) {
        return selection.registerOf(instruction);
    }
}
