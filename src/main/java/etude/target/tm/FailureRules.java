package etude.target.tm;

import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.Selection;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Effect;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.Ranges;
import etude.target.tm.TmOperation.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Selects what can end the program with a run-time error: checks and divisions. {@code DIV} faults on zero by itself,
 * so a division does the work of the check in front of it.
 */
final class FailureRules {
    private final Selection selection;
    private final Values values;
    private final ConditionRules conditions;
    private final Ranges ranges;
    private final Program program;

    /** For a division, the check of its divisor, if nothing that can be observed comes between the two. */
    private final Map<Instruction, Instruction> guards = new HashMap<>();

    /** The guards of the divisions selected so far. That of a division whose result nobody needs stays a check. */
    private final Set<Instruction> absorbed = new HashSet<>();

    FailureRules(Selection selection, Values values, ConditionRules conditions, Ranges ranges, Program program) {
        this.selection = selection;
        this.values = values;
        this.conditions = conditions;
        this.ranges = ranges;
        this.program = program;
    }

    void findGuards(Block block) {
        Instruction lastEffect = null;
        for (Instruction instruction : block.instructions()) {
            if (lastEffect != null && isGuardOf(lastEffect, instruction)) {
                guards.put(instruction, lastEffect);
            }
            if (instruction.effect() != Effect.PURE) {
                lastEffect = instruction;
            }
        }
    }

    private static boolean isGuardOf(Instruction check, Instruction division) {
        return (division.is(Opcode.DIV) || division.is(Opcode.REM))
                && division.effect() != Effect.PURE
                && check.is(Opcode.CHECK)
                && check.operand(0) instanceof Instruction test
                && test.is(Opcode.NE)
                && test.operands().equals(List.of(division.operand(1), Constant.i32(0)))
                && check.arguments().equals(List.of(division.operand(0)));
    }

    void check(Instruction check) {
        if (!absorbed.contains(check) && !check.operand(0).equals(Constant.bool(true))) {
            Condition condition = conditions.test(check.operand(0));
            selection.emit(new TmOperation.Check(condition, failure(check, check.arguments())));
        }
    }

    void fail(Instruction fail) {
        selection.emit(new TmOperation.Fail(failure(fail, fail.operands())));
    }

    private Failure failure(Instruction instruction, List<Value> shown) {
        List<Operand> operands = new ArrayList<>();
        for (Value value : shown) {
            operands.add(selection.operands().use(selection.registerOf(value), Constraint.COLD));
        }
        return new Failure(program.failureText(instruction), operands);
    }

    void divide(Instruction division) {
        divide(division, selection.registerOf(division), values.of(division.operand(1)));
    }

    /** a % d = a - a / d * d. */
    void remainder(Instruction division) {
        VirtualRegister divisor = inOneRegister(division.operand(1));
        VirtualRegister quotient = values.temporary();
        VirtualRegister product = values.temporary();
        divide(division, quotient, divisor);
        values.compute(TmOpcode.MUL, product, quotient, divisor);
        values.compute(TmOpcode.SUB, selection.registerOf(division), values.of(division.operand(0)), product);
    }

    /** A constant without a definition would be loaded anew for each instruction that reads it. */
    private VirtualRegister inOneRegister(Value value) {
        VirtualRegister register = values.of(value);
        if (!(value instanceof Constant constant) || register.equals(values.of(value))) {
            return register;
        }
        VirtualRegister loaded = selection.function().newConstant(constant);
        selection.operands().defInPlace(loaded, Constraint.REGISTER, register);
        selection.emit(TmOperation.Common.COPY);
        return loaded;
    }

    private void divide(Instruction division, VirtualRegister quotient, VirtualRegister divisor) {
        Operand dividend = values.use(values.of(division.operand(0)));
        Instruction guard = guards.get(division);
        Failure failure = null;
        if (guard != null) {
            absorbed.add(guard);
            failure = new Failure(program.failureText(guard), List.of(dividend));
        }
        boolean mayOverflow = ranges.operand(division, 0).contains(Integer.MIN_VALUE)
                && ranges.operand(division, 1).contains(-1);
        Operand scratch = mayOverflow ? values.earlyDef(values.temporary()) : null;
        selection.emit(new TmOperation.Divide(values.def(quotient), dividend, values.use(divisor), scratch, failure));
    }
}
