package etude.codegen;

import etude.codegen.layout.BlockLayout;
import etude.codegen.machine.Allocation;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.MachineOperation.Common;
import etude.codegen.machine.Move;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Code emission: goes through the blocks of a compiled function in their final order and tells a target what to write.
 * It omits jumps to the next block and inverts branches, so that control falls through wherever it can.
 */
public final class Linearizer {
    /** A target's way to write each part of a function. */
    public interface Writer {
        /** Writes the block's label, and the prologue if it belongs in this block. */
        void begin(MachineBlock block);

        /** Sets the origin of the code that follows. */
        void at(Span span);

        void move(Move move);

        /** Writes one of the target's own operations, other than a branch. */
        void write(MachineInstruction instruction);

        /** Writes a branch that goes to {@code target} if its condition holds, or if {@code negated} if it fails. */
        void branch(MachineInstruction branch, boolean negated, MachineBlock target);

        void jump(MachineBlock target);
    }

    /** A jump to a block of at most this many instructions and moves is replaced by a copy of it (tail duplication). */
    private static final int MAX_DUPLICATED_SIZE = 4;

    /**
     * The same for a block that ends in a multiway jump, such as the dispatch of an interpreter. Each copy saves a jump,
     * and has a prediction of its own. Ertl and Gregg, "The Structure and Performance of Efficient Interpreters", 2003.
     */
    private static final int MAX_DUPLICATED_DISPATCH_SIZE = 16;

    private final Allocation allocation;
    private final BlockLayout layout;
    private final Writer writer;

    /** The block that control falls into if the current one ends without a jump. */
    private @Nullable MachineBlock next;

    private Linearizer(CompiledFunction compiled, Writer writer) {
        this.writer = writer;
        allocation = compiled.allocation();
        layout = compiled.layout();
    }

    public static void run(CompiledFunction compiled, Writer writer) {
        Linearizer linearizer = new Linearizer(compiled, writer);
        List<MachineBlock> order = compiled.layout().order();
        for (int i = 0; i < order.size(); i++) {
            linearizer.next = i + 1 < order.size() ? order.get(i + 1) : null;
            writer.begin(order.get(i));
            linearizer.writeInstructions(order.get(i));
        }
    }

    private void writeInstructions(MachineBlock block) {
        for (MachineInstruction instruction : block.instructions()) {
            MachineOperation operation = instruction.operation();
            // A jump belongs to its `if` or `while`, and a debugger would seem to step back there.
            if (operation != Common.JUMP) {
                writer.at(instruction.span());
            }
            for (Move move : allocation.movesBefore(instruction)) {
                writer.move(move);
            }
            if (operation == Common.JUMP) {
                jump(layout.successor(block, 0));
            } else if (block.successors().size() == 2
                    && !operation.isMultiwayJump()
                    && instruction.id() == block.terminator().id()) {
                branch(block);
            } else if (!(operation instanceof Common)) {
                writer.write(instruction);
            }
        }
    }

    // The usual case is the test that loop rotation has moved to the bottom: it is copied to the loop's entry.
    private void jump(MachineBlock target) {
        if (target != next && isWorthDuplicating(target)) {
            writeInstructions(target);
        } else {
            goTo(target);
        }
    }

    private boolean isWorthDuplicating(MachineBlock block) {
        int limit =
                block.terminator().operation().isMultiwayJump() ? MAX_DUPLICATED_DISPATCH_SIZE : MAX_DUPLICATED_SIZE;
        int size = 0;
        for (MachineInstruction instruction : block.instructions()) {
            size += 1 + allocation.movesBefore(instruction).size();
            if (size > limit) {
                return false;
            }
        }
        return block.successors().size() != 1 && !block.isCold();
    }

    private void branch(MachineBlock block) {
        MachineBlock ifTrue = layout.successor(block, 0);
        MachineBlock ifFalse = layout.successor(block, 1);
        boolean isFalseLikelier = block.successors().get(1).frequency()
                > block.successors().get(0).frequency();
        boolean negated = ifTrue == next || (ifFalse != next && isFalseLikelier);
        writer.branch(block.terminator(), negated, negated ? ifFalse : ifTrue);
        goTo(negated ? ifTrue : ifFalse);
    }

    private void goTo(MachineBlock target) {
        if (target != next) {
            writer.jump(target);
        }
    }
}
