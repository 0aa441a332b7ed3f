package etude.codegen.machine;

import etude.source.Span;
import java.util.List;

/**
 * One instruction of the target, or a few that must stay together, such as a comparison and its branch.
 *
 * @param id a number below {@link MachineFunction#instructionCount()}
 * @param clobbers the registers that it destroys in its late half
 */
public record MachineInstruction(
        int id, MachineOperation operation, List<Operand> operands, RegisterSet clobbers, Span span) {

    public MachineInstruction alsoClobbering(RegisterSet registers) {
        return new MachineInstruction(id, operation, operands, clobbers.with(registers), span);
    }
}
