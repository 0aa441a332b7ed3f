package etude.target.x86;

import etude.codegen.Clobbers;
import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Routine;

/** Instruction selection: hands each IR instruction to the rules for its kind. */
final class X86Rules implements InstructionSelection.Rules {
    private final IntegerRules integers;
    private final DivisionRules divisions;
    private final FloatRules floats;
    private final ConditionRules conditions;
    private final FailureRules failures;
    private final AllocationRules allocations;
    private final MemoryRules memory;
    private final CallRules calls;
    private final VectorRules vectors;

    X86Rules(X86Machine machine, InstructionSelection selection, Program program, Clobbers clobbers) {
        ArgumentSelector arguments = new ArgumentSelector(selection);
        integers = new IntegerRules(selection, arguments);
        divisions = new DivisionRules(selection, arguments);
        floats = new FloatRules(selection, arguments, machine.hasAvx2());
        conditions = new ConditionRules(selection, arguments);
        failures = new FailureRules(selection, arguments, conditions, program);
        calls = new CallRules(selection, arguments, program, clobbers);
        allocations = new AllocationRules(selection, arguments, calls);
        memory = new MemoryRules(selection, arguments, allocations);
        vectors = new VectorRules(selection, arguments, machine.hasAvx512());
    }

    @Override
    public void select(Instruction instruction) {
        if (instruction.usesVectors() || instruction.is(Opcode.END_VECTORS)) {
            vectors.select(instruction);
            return;
        }
        if (FloatRules.covers(instruction)) {
            floats.select(instruction);
            return;
        }
        switch (instruction.opcode()) {
            case ADD -> integers.add(instruction);
            case SUB -> integers.subtract(instruction);
            case MUL -> integers.multiply(instruction);
            case AND, OR, XOR -> integers.bitwise(instruction);
            case NEG, NOT -> integers.unary(instruction);
            case SHL, SAR, SHR -> integers.shift(instruction);
            case CONVERT -> {
                if (!conditions.convertComparison(instruction)) {
                    integers.convert(instruction);
                }
            }
            case MUL_HIGH -> integers.multiplyHigh(instruction);
            case DIV, REM -> divisions.divide(instruction);
            case EQ, NE, LT, LE, GT, GE, BELOW -> conditions.compare(instruction);
            case SELECT -> conditions.select(instruction);
            case BRANCH -> conditions.branch(instruction);
            case SWITCH -> conditions.jumpTable(instruction);
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> failures.checkedArithmetic(instruction);
            case CHECK -> failures.check(instruction);
            case FAIL -> failures.fail(instruction);
            case GET_FIELD, GET_ELEMENT, GET_BYTE, GET_GLOBAL, LENGTH, HAS_VECTORS -> memory.load(instruction);
            case SET_FIELD, SET_ELEMENT, SET_GLOBAL -> memory.store(instruction);
            case NEW_RECORD -> memory.newRecord(instruction);
            case STACK_RECORD -> memory.stackRecord(instruction);
            case NEW_ARRAY -> allocations.newArray(instruction);
            case CALL -> calls.call(instruction);
            case RUNTIME -> {
                if (instruction.calls(Routine.APPEND_BYTE)) {
                    allocations.appendByte(instruction);
                } else {
                    calls.callRoutine(instruction);
                }
            }
            case RETURN -> calls.returnFrom(instruction);
            case SPLAT, LANE_INDICES, GET_LANE, REVERSE, GET_VECTOR, SET_VECTOR, END_VECTORS, SQRT, JUMP, TAIL_CALL ->
                throw new IllegalArgumentException("no rule for " + instruction.opcode());
        }
    }
}
