package etude.target.riscv;

import etude.codegen.machine.StackSlot;
import etude.target.riscv.simulator.Rars;

/**
 * The layout of a function's stack frame (its activation record).
 *
 * <pre>
 *        incoming arguments      in the caller's frame
 *        variables in memory     only in a very large function
 *        spill slots
 *        return address          if the function calls another, and returns
 * sp -&gt;  outgoing arguments
 * </pre>
 */
record Frame(int outgoingSlots, boolean savesReturnAddress, int spillSlots, int recordSlots) {
    /** In bytes. RARS aligns the stack to a word only, so there is no padding. */
    int size() {
        return (firstSpillSlot() + spillSlots + recordSlots) * Rars.WORD;
    }

    int returnAddressOffset() {
        return outgoingSlots * Rars.WORD;
    }

    /** A slot's offset from {@code sp}. Only the incoming arguments can be reached before the prologue. */
    int offset(StackSlot slot, boolean isAllocated) {
        int start = switch (slot.area()) {
            case OUTGOING -> 0;
            case SPILL -> firstSpillSlot() * Rars.WORD;
            case INCOMING -> isAllocated ? size() : 0;
            case RECORD -> (firstSpillSlot() + spillSlots) * Rars.WORD;
        };
        return start + slot.index() * Rars.WORD;
    }

    private int firstSpillSlot() {
        return outgoingSlots + (savesReturnAddress ? 1 : 0);
    }
}
