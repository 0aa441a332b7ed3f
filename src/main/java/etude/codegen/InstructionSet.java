package etude.codegen;

import etude.codegen.machine.CallingConvention;
import etude.codegen.machine.Machine;
import etude.codegen.select.InstructionSelection;
import etude.ir.Program;

/** All that the {@link CodeGenerator} needs to know about a target. */
public interface InstructionSet extends Machine {
    /** How the program's own functions call each other. */
    CallingConvention convention();

    /** Whether a division takes longer than the several instructions that can replace one by a constant. */
    boolean dividesSlowly();

    /** Whether every processor that the code is for has vector instructions. */
    default boolean alwaysHasVectors() {
        return false;
    }

    /** The rules that select the instructions of one function. */
    InstructionSelection.Rules rules(InstructionSelection selection, Program program, Clobbers clobbers);
}
