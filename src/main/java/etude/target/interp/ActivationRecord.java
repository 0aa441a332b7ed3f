package etude.target.interp;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Primitive;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The stack frame of one call of a function: the values of its locals, and the next instruction to execute. */
final class ActivationRecord {
    private final FrameLayout layout;
    private final @Nullable Object[] values;
    private Block block;
    private int next;
    private boolean finished;

    ActivationRecord(Function function, FrameLayout layout) {
        this.layout = layout;
        this.values = new Object[layout.size()];
        this.block = function.entry();
    }

    Function function() {
        return block.function();
    }

    int size() {
        return values.length;
    }

    /** Goes to the start of a block. The arguments have all been read, so parameters can swap their values. */
    void enter(Block target, @Nullable Object[] arguments) {
        block = target;
        next = 0;
        for (int i = 0; i < arguments.length; i++) {
            define(target.parameters().get(i), arguments[i]);
        }
    }

    /** Moves on to the next instruction and returns it. */
    Instruction advance() {
        return block.instructions().get(next++);
    }

    /** The instruction being executed. In any frame but the top one, it is a call. */
    Instruction current() {
        return block.instructions().get(next - 1);
    }

    void define(Local local, @Nullable Object value) {
        if (local.type() != Primitive.VOID) {
            values[layout.slotOf(local)] = value;
        }
    }

    @Nullable
    Object valueOf(Local local) {
        return values[layout.slotOf(local)];
    }

    void dropDeadValues() {
        BitSet live = layout.liveSlots(current());
        for (int slot = live.nextClearBit(0); slot < values.length; slot = live.nextClearBit(slot + 1)) {
            values[slot] = null;
        }
    }

    void finish() {
        finished = true;
    }

    boolean isFinished() {
        return finished;
    }
}
