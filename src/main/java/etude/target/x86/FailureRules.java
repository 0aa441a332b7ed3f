package etude.target.x86;

import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.RuntimeError;
import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Value;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.X86Operation.Plain;
import java.util.List;

/**
 * Selects the instructions that can end the program with a run-time error. The values that an error shows are cold
 * operands, which the allocator keeps available but does not need to keep in a register.
 */
final class FailureRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final ConditionRules conditions;
    private final Program program;

    FailureRules(
            InstructionSelection selection, ArgumentSelector arguments, ConditionRules conditions, Program program) {
        this.selection = selection;
        this.arguments = arguments;
        this.conditions = conditions;
        this.program = program;
    }

    void check(Instruction check) {
        selection.emit(new X86Operation.Check(conditions.test(check.operand(0)), selection.failure(program, check)));
    }

    void fail(Instruction fail) {
        selection.emit(new X86Operation.Fail(selection.failure(program, fail)));
    }

    void checkedArithmetic(Instruction instruction) {
        Value left = instruction.operand(0);
        Value right = instruction.operand(1);
        Allocated result = arguments.resultInPlace(instruction, left, Constraint.REGISTER);
        Immediate constant = Immediate.of(right);
        Argument source = constant != null ? constant : arguments.lateRegisterOrSlot(right);
        Opcode opcode = instruction.opcode().unchecked();
        Plain arithmetic = new Plain(opcode == Opcode.MUL ? "imul" : opcode.toString(), result.width(), source, result);

        // A sum or a difference can be undone. Only a product has to keep its left operand for the message's sake.
        Plain undo = null;
        List<Operand> shown = List.of();
        if (instruction.message().contains("{}")) {
            if (opcode != Opcode.MUL) {
                undo = new Plain(opcode == Opcode.ADD ? "sub" : "add", result.width(), source, result);
            }
            shown = List.of(undo != null ? result.operand() : keep(left), keep(right));
        }
        selection.emit(
                new X86Operation.Checked(arithmetic, undo, new RuntimeError(program.failureText(instruction), shown)));
    }

    private Operand keep(Value value) {
        return selection.operands().lateUse(selection.registerOf(value), Constraint.COLD);
    }
}
