package etude.codegen.select;

import etude.codegen.machine.StackSlot;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Value;
import java.util.HashMap;
import java.util.Map;

/**
 * Places arrays in the stack frame, for a machine without a heap.
 *
 * <p>The languages of such a machine have no arrays. So the only ones are those in which SSA construction keeps
 * variables. Their lengths and indices are constants, they never leave their function, and each element is written before
 * it is read. The allocation itself therefore takes no code.
 */
public final class FrameArrays {
    private final InstructionSelection selection;
    private final Map<Instruction, StackSlot> firstSlots = new HashMap<>();

    public FrameArrays(InstructionSelection selection) {
        this.selection = selection;
    }

    /** The slot that a {@code get_element} or a {@code set_element} accesses. */
    public StackSlot slotOf(Instruction access) {
        selection.requireFrame();
        StackSlot first = firstSlots.computeIfAbsent(
                (Instruction) access.operand(0), array -> selection.function().newRecord(valueOf(array.operand(0))));
        return new StackSlot(first.area(), first.index() + valueOf(access.operand(1)));
    }

    private static int valueOf(Value constant) {
        return Math.toIntExact(((Constant.Int) constant).value());
    }
}
