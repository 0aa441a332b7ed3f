package etude.target.tm;

import etude.codegen.CompiledFunction;
import etude.codegen.machine.StackSlot;

/**
 * The layout of a function's stack frame (its activation record). The stack pointer is the address of the highest free
 * word.
 *
 * <pre>
 *                      incoming arguments    in the caller's frame
 * pointer on entry -&gt;  spill slots           the return address too, if it has to leave the registers
 *                      variables in memory   only in a very large function
 *                      outgoing arguments
 * pointer at a call -&gt;
 * </pre>
 *
 * <p>Nothing interrupts TM, so the words below the pointer are safe, and it has to move only before a call.
 */
record Frame(int spillSlots, int recordSlots, int outgoingSlots) {
    static Frame of(CompiledFunction compiled) {
        return new Frame(
                compiled.allocation().spillSlots(),
                compiled.function().recordSlots(),
                compiled.function().outgoingSlots());
    }

    int size() {
        return spillSlots + recordSlots + outgoingSlots;
    }

    /** A slot's offset from the stack pointer, when that is {@code depth} words below where it was on entry. */
    int offset(StackSlot slot, int depth) {
        return depth
                + switch (slot.area()) {
                    case INCOMING -> 1 + slot.index();
                    case SPILL -> -slot.index();
                    case OUTGOING -> 1 + slot.index() - size();
                    case RECORD -> -spillSlots - slot.index();
                };
    }
}
