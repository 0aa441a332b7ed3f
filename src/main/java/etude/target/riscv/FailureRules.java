package etude.target.riscv;

import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Program;

/** Selects the instructions that can end the program with a run-time error. */
final class FailureRules {
    private final InstructionSelection selection;
    private final ConditionRules conditions;
    private final Program program;

    FailureRules(InstructionSelection selection, ConditionRules conditions, Program program) {
        this.selection = selection;
        this.conditions = conditions;
        this.program = program;
    }

    void check(Instruction check) {
        selection.emit(new RiscvOperation.Check(conditions.test(check.operand(0)), selection.failure(program, check)));
    }

    void fail(Instruction fail) {
        selection.emit(new RiscvOperation.Fail(selection.failure(program, fail)));
    }
}
