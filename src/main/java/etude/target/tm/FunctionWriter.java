package etude.target.tm;

import etude.codegen.CompiledFunction;
import etude.codegen.Linearizer;
import etude.codegen.layout.ShrinkWrapping;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.source.Span;
import etude.target.tm.Assembly.Label;
import java.util.ArrayList;
import java.util.List;

/** Writes the labels, the jumps and the prologue of one compiled function. */
final class FunctionWriter implements Linearizer.Writer {
    private final ShrinkWrapping shrinkWrapping;
    private final Assembly out;
    private final OperationWriter operations;
    private final List<Label> labels = new ArrayList<>();

    /** How far the prologue moves the stack pointer. It need not move for spill slots alone. */
    private final int frameDepth;

    private FunctionWriter(CompiledFunction compiled, Assembly out) {
        this.out = out;
        shrinkWrapping = compiled.shrinkWrapping();
        Frame frame = Frame.of(compiled);
        operations = new OperationWriter(out, compiled.allocation(), frame);
        boolean moves = false;
        for (MachineBlock block : compiled.function().blocks()) {
            labels.add(new Label());
            moves |= block.needsFrame();
        }
        frameDepth = moves ? frame.size() : 0;
    }

    static void write(CompiledFunction compiled, Assembly out) {
        Linearizer.run(compiled, new FunctionWriter(compiled, out));
    }

    @Override
    public void begin(MachineBlock block) {
        out.place(labelOf(block));
        int depth = shrinkWrapping.hasFrame(block) ? frameDepth : 0;
        operations.assumeDepth(shrinkWrapping.hasPrologue(block) ? 0 : depth);
        operations.changeDepth(depth);
    }

    @Override
    public void at(Span span) {
        out.at(span);
    }

    @Override
    public void move(Move move) {
        operations.move(move);
    }

    @Override
    public void write(MachineInstruction instruction) {
        operations.write((TmOperation) instruction.operation());
    }

    @Override
    public void branch(MachineInstruction branch, boolean negated, MachineBlock target) {
        Condition condition = ((TmOperation.Branch) branch.operation()).condition();
        operations.jumpIf(negated ? condition.negated() : condition, labelOf(target));
    }

    @Override
    public void jump(MachineBlock target) {
        out.jump(labelOf(target), "");
    }

    private Label labelOf(MachineBlock block) {
        return labels.get(block.index());
    }
}
