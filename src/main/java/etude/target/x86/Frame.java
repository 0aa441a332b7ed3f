package etude.target.x86;

import etude.codegen.CompiledFunction;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.StackSlot;
import etude.target.NativeAbi;

/**
 * The layout of a function's stack frame (its activation record).
 *
 * <pre>
 *          incoming arguments      in the caller's frame
 *          return address
 *          padding                 so that %rsp is a multiple of 16 at each call
 *          records
 *          spill slots
 * %rsp -&gt;  outgoing arguments
 * </pre>
 */
record Frame(int outgoingSlots, int spillSlots, int recordSlots) {
    static Frame of(CompiledFunction compiled) {
        MachineFunction function = compiled.function();
        return new Frame(function.outgoingSlots(), compiled.allocation().spillSlots(), function.recordSlots());
    }

    /** The bytes below the return address: an odd number of words. */
    int size() {
        return ((outgoingSlots + spillSlots + recordSlots) | 1) * NativeAbi.WORD;
    }

    /** A slot's offset from {@code %rsp}, when that is {@code depth} bytes below the return address. */
    int offset(StackSlot slot, int depth) {
        int first = switch (slot.area()) {
            case OUTGOING -> 0;
            case SPILL -> outgoingSlots;
            case RECORD -> outgoingSlots + spillSlots;
            case INCOMING -> depth / NativeAbi.WORD + 1;
        };
        return (first + slot.index()) * NativeAbi.WORD;
    }
}
