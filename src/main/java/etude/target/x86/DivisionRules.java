package etude.target.x86;

import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterSet;
import etude.codegen.select.InstructionSelection;
import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Selects integer division. One {@code idiv} serves for a quotient and a remainder of the same operands in one block.
 */
final class DivisionRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;

    /** For the blocks seen so far, each division that has a counterpart, and that counterpart. */
    private final Map<Instruction, Instruction> counterparts = new HashMap<>();

    /** The later of each pair. The earlier computes its value. */
    private final Set<Instruction> laterOfPair = new HashSet<>();

    private @Nullable Block paired;

    DivisionRules(InstructionSelection selection, ArgumentSelector arguments) {
        this.selection = selection;
        this.arguments = arguments;
    }

    void divide(Instruction division) {
        findPairs(selection.block());
        Instruction counterpart = counterparts.get(division);
        if (counterpart != null && laterOfPair.contains(division)) {
            // Asking for its register makes sure that the earlier one is selected.
            selection.registerOf(counterpart);
            return;
        }
        selection.operands().useFixed(selection.registerOf(division.operand(0)), X86Machine.RAX);
        define(division);
        if (counterpart != null) {
            define(counterpart);
        }
        RegisterSet clobbers = RegisterSet.of(X86Machine.RAX, X86Machine.RDX);
        selection.emit(new X86Operation.Divide(arguments.lateRegisterOrSlot(division.operand(1))), clobbers);
    }

    private void define(Instruction division) {
        Register register = division.is(Opcode.DIV) ? X86Machine.RAX : X86Machine.RDX;
        selection.operands().defFixed(selection.registerOf(division), register);
    }

    private void findPairs(Block block) {
        if (block.equals(paired)) {
            return;
        }
        paired = block;
        Map<List<Value>, Instruction> single = new HashMap<>();
        for (Instruction instruction : block.instructions()) {
            if (!instruction.is(Opcode.DIV) && !instruction.is(Opcode.REM)) {
                continue;
            }
            Instruction earlier = single.put(instruction.operands(), instruction);
            if (earlier != null && !earlier.is(instruction.opcode())) {
                single.remove(instruction.operands());
                counterparts.put(earlier, instruction);
                counterparts.put(instruction, earlier);
                laterOfPair.add(instruction);
            }
        }
    }
}
