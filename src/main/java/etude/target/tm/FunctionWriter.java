package etude.target.tm;

import java.util.List;

import etude.codegen.CompiledFunction;
import etude.codegen.layout.BlockLayout;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineOperation.Common;
import etude.target.tm.Assembly.Label;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Writes one compiled function: its blocks in order, and the jumps between them. */
final class FunctionWriter {
    private final CompiledFunction compiled;
    private final BlockLayout layout;
    private final Assembly out;
    private final OperationWriter operations;
    private final List<Label> labels = new ArrayList<>();

    /** How far the stack pointer moves to open the frame. In a leaf it stays where it is. */
    private final int frameDepth;

    /** The block that control falls into if the current one ends without a jump. */
    private @Nullable MachineBlock next;

    FunctionWriter(CompiledFunction compiled, Assembly out) {
        this.compiled = compiled;
        this.out = out;
        layout = compiled.layout();
        Frame frame = Frame.of(compiled);
        operations = new OperationWriter(out, compiled.allocation(), frame);
        boolean calls = false;
        for (MachineBlock block : compiled.function().blocks()) {
            labels.add(new Label());
            calls |= block.needsFrame();
        }
        frameDepth = calls ? frame.size() : 0;
    }

    void write() {
        List<MachineBlock> order = layout.order();
        for (int i = 0; i < order.size(); i++) {
            next = i + 1 < order.size() ? order.get(i + 1) : null;
            writeBlock(order.get(i));
        }
    }

    private void writeBlock(MachineBlock block) {
        out.place(labelOf(block));
        int depth = compiled.frame().isFramed(block) ? frameDepth : 0;
        operations.assumeDepth(compiled.frame().opensFrame(block) ? 0 : depth);
        operations.changeDepth(depth);
        for (MachineInstruction instruction : block.instructions()) {
            // A jump belongs to its `if` or `while`, whose line would be quoted once more.
            if (instruction.operation() != Common.JUMP) {
                out.at(instruction.span());
            }
            compiled.allocation().movesBefore(instruction).forEach(operations::move);
            if (instruction.operation() == Common.JUMP) {
                goTo(layout.successor(block, 0));
            } else if (instruction.operation() instanceof TmOperation.Branch branch) {
                branch(block, branch.condition());
            } else if (instruction.operation() instanceof TmOperation other) {
                operations.write(other);
            }
        }
    }

    /** Where neither successor comes next, the less likely one pays for the second jump. */
    private void branch(MachineBlock block, Condition condition) {
        List<MachineBlock> edges = block.successors();
        int likelier = edges.get(1).frequency() > edges.get(0).frequency() ? 1 : 0;
        int taken = layout.successor(block, likelier) == next ? 1 - likelier : likelier;
        MachineBlock otherwise = layout.successor(block, 1 - taken);
        operations.jumpIf(
                taken == 0 ? condition : condition.negated(),
                labelOf(layout.successor(block, taken)),
                labelOf(otherwise));
        goTo(otherwise);
    }

    private void goTo(MachineBlock target) {
        if (target != next) {
            out.jump(labelOf(target), "");
        }
    }

    private Label labelOf(MachineBlock block) {
        return labels.get(block.index());
    }
}
