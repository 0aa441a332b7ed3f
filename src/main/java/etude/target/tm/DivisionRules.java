package etude.target.tm;

import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Effect;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.RangeAnalysis;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Selects division. {@code DIV} faults on zero by itself, so it does the work of the check in front of it. */
final class DivisionRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final IntegerRules integers;
    private final RangeAnalysis ranges;
    private final Program program;

    /** For a division, the check of its divisor, if nothing that can be observed comes between the two. */
    private final Map<Instruction, Instruction> guards = new HashMap<>();

    /** The guards of the divisions selected so far. That of a division whose result nobody needs stays a check. */
    private final Set<Instruction> absorbed = new HashSet<>();

    DivisionRules(
            InstructionSelection selection,
            ArgumentSelector arguments,
            IntegerRules integers,
            RangeAnalysis ranges,
            Program program) {
        this.selection = selection;
        this.arguments = arguments;
        this.integers = integers;
        this.ranges = ranges;
        this.program = program;
        selection.source().blocks().forEach(this::findGuards);
    }

    private void findGuards(Block block) {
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
                && check.shownValues().equals(List.of(division.operand(0)));
    }

    /** Whether a division makes this check. Selection goes backward, so the division has been seen by now. */
    boolean hasAbsorbed(Instruction check) {
        return absorbed.contains(check);
    }

    void divide(Instruction division) {
        divide(division, selection.registerOf(division), arguments.of(division.operand(1)));
    }

    // a % d  =>  a - a / d * d
    void remainder(Instruction division) {
        VirtualRegister divisor = inOneRegister(division.operand(1));
        VirtualRegister quotient = selection.temporary(Primitive.I32);
        VirtualRegister product = selection.temporary(Primitive.I32);
        divide(division, quotient, divisor);
        integers.compute(TmOpcode.MUL, product, quotient, divisor);
        integers.compute(TmOpcode.SUB, selection.registerOf(division), arguments.of(division.operand(0)), product);
    }

    /** A constant without a definition would be rematerialized for each instruction that reads it. */
    private VirtualRegister inOneRegister(Value value) {
        VirtualRegister register = arguments.of(value);
        // Asked twice, a constant gives the same register only if it is loaded in front of a loop.
        if (!(value instanceof Constant constant) || register.equals(arguments.of(value))) {
            return register;
        }
        VirtualRegister loaded = selection.function().newConstant(constant);
        selection.operands().defInPlace(loaded, Constraint.REGISTER, register);
        selection.emit(MachineOperation.Common.COPY);
        return loaded;
    }

    private void divide(Instruction division, VirtualRegister quotient, VirtualRegister divisor) {
        Operand dividend = arguments.use(arguments.of(division.operand(0)));
        Instruction guard = guards.get(division);
        RuntimeError failure = null;
        if (guard != null) {
            absorbed.add(guard);
            failure = new RuntimeError(program.failureText(guard), List.of(dividend));
        }
        Operand scratch = mayOverflow(division) ? arguments.earlyDef(selection.temporary(Primitive.I32)) : null;
        selection.emit(
                new TmOperation.Divide(arguments.def(quotient), dividend, arguments.use(divisor), scratch, failure));
    }

    private boolean mayOverflow(Instruction division) {
        return ranges.operand(division, 0).contains(Integer.MIN_VALUE)
                && ranges.operand(division, 1).contains(-1);
    }
}
