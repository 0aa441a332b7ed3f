package etude.target.tm;

import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Program;

/** Selects the instructions that can end the program with a run-time error, other than divisions. */
final class FailureRules {
    private final InstructionSelection selection;
    private final ConditionRules conditions;
    private final DivisionRules divisions;
    private final Program program;

    FailureRules(InstructionSelection selection, ConditionRules conditions, DivisionRules divisions, Program program) {
        this.selection = selection;
        this.conditions = conditions;
        this.divisions = divisions;
        this.program = program;
    }

    void check(Instruction check) {
        if (!divisions.hasAbsorbed(check)) {
            selection.emit(new TmOperation.Check(conditions.test(check.operand(0)), selection.failure(program, check)));
        }
    }

    void fail(Instruction fail) {
        selection.emit(new TmOperation.Fail(selection.failure(program, fail)));
    }
}
