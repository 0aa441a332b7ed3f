package etude.target.x86;

import etude.codegen.CompiledFunction;
import etude.codegen.layout.BlockLayout;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.MachineOperation.Common;
import etude.codegen.machine.Move;
import etude.target.x86.Argument.Label;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one compiled function: its blocks in order, the jumps between them, its frame, and then its stubs. */
final class FunctionWriter {
    /** A jump to a block of at most this many instructions and moves is replaced by a copy of the block. */
    private static final int LARGEST_COPIED = 4;

    private final CompiledFunction compiled;
    private final BlockLayout layout;
    private final Frame frame;
    private final String prefix;
    private final Assembly out;
    private final LineWriter lines;
    private final Stubs stubs;
    private final OperationWriter operations;

    /** The block that control falls into if the current one ends without a jump. */
    private @Nullable MachineBlock next;

    /** Takes a number that no other function has, for its labels. */
    FunctionWriter(CompiledFunction compiled, int number, Assembly out, DataSection data) {
        this.compiled = compiled;
        this.out = out;
        layout = compiled.layout();
        frame = Frame.of(compiled);
        prefix = ".L" + number + "_";
        lines = new LineWriter(out, data, compiled.allocation(), frame);
        stubs = new Stubs(out, lines, prefix);
        operations = new OperationWriter(out, lines, stubs);
    }

    void write(String symbol) {
        out.beginFunction(symbol);
        List<MachineBlock> order = layout.order();
        for (int i = 0; i < order.size(); i++) {
            next = i + 1 < order.size() ? order.get(i + 1) : null;
            writeBlock(order.get(i));
        }
        stubs.writeAll();
        out.endFunction(symbol);
    }

    private void writeBlock(MachineBlock block) {
        if (layout.startsInnerLoop(block)) {
            out.directive(".p2align 4");
        }
        if (!block.predecessors().isEmpty()) {
            out.label(labelOf(block).name(), block.label());
        }
        int depth = compiled.frame().isFramed(block) ? frame.size() : 0;
        lines.assumeDepth(compiled.frame().opensFrame(block) ? 0 : depth);
        out.at(block.instructions().get(0).span());
        lines.changeDepth(depth);
        writeInstructions(block);
    }

    private void writeInstructions(MachineBlock block) {
        for (MachineInstruction instruction : block.instructions()) {
            // A jump belongs to its `if` or `while`, and a debugger would seem to step back there.
            if (instruction.operation() != Common.JUMP) {
                out.at(instruction.span());
            }
            for (Move move : compiled.allocation().movesBefore(instruction)) {
                lines.move(move);
            }
            MachineOperation operation = instruction.operation();
            if (operation == Common.JUMP) {
                jump(layout.successor(block, 0));
            } else if (operation instanceof X86Operation.Branch branch) {
                branch(block, operations.test(branch.test()));
            } else if (operation instanceof X86Operation.Return) {
                lines.changeDepth(0);
                lines.write("ret");
            } else if (operation instanceof X86Operation other) {
                operations.write(other, instruction.span());
            }
        }
    }

    // The usual copy is that of a loop's test, which the layout has moved to the bottom, to where the loop is entered.
    private void jump(MachineBlock target) {
        if (target != next && isWorthCopying(target)) {
            writeInstructions(target);
        } else {
            goTo(target);
        }
    }

    private boolean isWorthCopying(MachineBlock block) {
        int size = 0;
        for (MachineInstruction instruction : block.instructions()) {
            size += 1 + compiled.allocation().movesBefore(instruction).size();
            if (size > LARGEST_COPIED) {
                return false;
            }
        }
        return block.successors().size() != 1 && !block.isCold();
    }

    private void branch(MachineBlock block, Condition condition) {
        MachineBlock ifTrue = layout.successor(block, 0);
        MachineBlock ifFalse = layout.successor(block, 1);
        boolean isFalseLikelier = block.successors().get(1).frequency()
                > block.successors().get(0).frequency();
        boolean invert = ifTrue == next || (ifFalse != next && isFalseLikelier);
        lines.write("j" + (invert ? condition.negated() : condition), labelOf(invert ? ifFalse : ifTrue));
        goTo(invert ? ifTrue : ifFalse);
    }

    private void goTo(MachineBlock target) {
        if (target != next) {
            lines.write("jmp", labelOf(target));
        }
    }

    private Label labelOf(MachineBlock block) {
        return new Label(prefix + block.index());
    }
}
