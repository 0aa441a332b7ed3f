package etude.target.x86;

import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Operand;
import java.util.BitSet;

/**
 * Finds the code that runs after a vector instruction and before the {@code vzeroupper} that follows it.
 *
 * <p>Some processors are very slow to run an SSE instruction there, so scalar floats take the AVX encoding instead. That
 * is safe, because every path to such a place has run an AVX instruction already.
 */
final class VectorRegions {
    private final BitSet startsInside = new BitSet();
    private final BitSet endsInside = new BitSet();

    VectorRegions(MachineFunction function) {
        for (MachineBlock block : function.blocks()) {
            boolean isInside = endsInside.get(block.dominator().index());
            startsInside.set(block.index(), isInside);
            for (MachineInstruction instruction : block.instructions()) {
                isInside = isInsideAfter(instruction, isInside);
            }
            endsInside.set(block.index(), isInside);
        }
    }

    boolean startsInside(MachineBlock block) {
        return startsInside.get(block.index());
    }

    boolean endsInside(MachineBlock block) {
        return endsInside.get(block.index());
    }

    static boolean isInsideAfter(MachineInstruction instruction, boolean isInsideBefore) {
        for (Operand operand : instruction.operands()) {
            if (operand.value().type().isVector()) {
                return true;
            }
        }
        return isInsideBefore && !(instruction.operation() instanceof X86Operation.ZeroUpper);
    }
}
