package etude.target.tm;

import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.Selection;
import etude.ir.Constant;
import etude.ir.ControlFlow;
import etude.ir.Dominators;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.analysis.Ranges;
import java.util.Map;

/**
 * Instruction selection: hands each IR instruction to the rules for its kind. All values are {@code i32} or
 * {@code bool}, and a boolean is 1 or 0.
 */
final class TmRules implements Selection.Rules {
    private final Selection selection;
    private final Values values;
    private final ConditionRules conditions;
    private final FailureRules failures;
    private final CallRules calls;

    /** Takes the registers that each function compiled so far changes. */
    TmRules(Selection selection, Function function, Program program, Map<Function, RegisterSet> clobbers) {
        Ranges ranges = new Ranges(new Dominators(new ControlFlow(function)));
        this.selection = selection;
        values = new Values(selection);
        conditions = new ConditionRules(selection, values, ranges);
        failures = new FailureRules(selection, values, conditions, ranges, program);
        boolean isEntry = function.name().equals(program.entry().name());
        calls = new CallRules(selection, values, clobbers, isEntry);
        function.blocks().forEach(failures::findGuards);
    }

    @Override
    public void select(Instruction instruction) {
        switch (instruction.opcode()) {
            case ADD -> values.add(resultOf(instruction), instruction.operand(0), instruction.operand(1));
            case SUB -> values.subtract(resultOf(instruction), instruction.operand(0), instruction.operand(1));
            case NEG -> values.subtract(resultOf(instruction), Constant.i32(0), instruction.operand(0));
            case NOT -> values.subtract(resultOf(instruction), Constant.bool(true), instruction.operand(0));
            case MUL, AND -> multiply(instruction);
            case DIV -> failures.divide(instruction);
            case REM -> failures.remainder(instruction);
            case EQ, NE, LT, LE, GT, GE, OR, XOR -> {
                Condition condition = conditions.decide(instruction);
                selection.emit(new TmOperation.Decide(values.earlyDef(resultOf(instruction)), condition));
            }
            case BRANCH -> selection.emit(new TmOperation.Branch(conditions.test(instruction.operand(0))));
            case CHECK -> failures.check(instruction);
            case FAIL -> failures.fail(instruction);
            case CALL -> calls.call(instruction);
            case RUNTIME -> calls.callRoutine(instruction);
            case RETURN -> calls.leave(instruction);
            default -> throw new IllegalArgumentException("no rule for " + instruction.opcode());
        }
    }

    private void multiply(Instruction product) {
        values.compute(TmOpcode.MUL, resultOf(product), values.of(product.operand(0)), values.of(product.operand(1)));
    }

    private VirtualRegister resultOf(Instruction instruction) {
        return selection.registerOf(instruction);
    }
}
