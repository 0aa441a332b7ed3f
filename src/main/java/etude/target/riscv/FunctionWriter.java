package etude.target.riscv;

import etude.codegen.CompiledFunction;
import etude.codegen.Linearizer;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.source.Span;
import etude.target.riscv.RiscvOperation.Condition;

/** Writes one compiled function: its blocks in order, the jumps between them, and then its stubs. */
final class FunctionWriter implements Linearizer.Writer {
    private final CompiledFunction compiled;
    private final FunctionPlan plan;
    private final Assembly out;
    private final OperationWriter operations;

    FunctionWriter(
            CompiledFunction compiled,
            FunctionPlan plan,
            Assembly out,
            DataSection data,
            RuntimeDependencies dependencies) {
        this.compiled = compiled;
        this.plan = plan;
        this.out = out;
        operations = new OperationWriter(compiled.allocation(), plan, out, data, dependencies);
    }

    void write(String label) {
        out.note("");
        out.label(label, "");
        Linearizer.run(compiled, this);
        operations.writeStubs();
    }

    @Override
    public void begin(MachineBlock block) {
        if (!block.predecessors().isEmpty()) {
            out.label(labelOf(block), block.label());
        }
        Span span = block.instructions().get(0).span();
        out.at(span);
        operations.assumeFrame(compiled.shrinkWrapping().hasFrame(block));
        if (compiled.shrinkWrapping().hasPrologue(block)) {
            operations.writePrologue(span);
        }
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
        operations.write((RiscvOperation) instruction.operation(), instruction.span());
    }

    @Override
    public void branch(MachineInstruction branch, boolean negated, MachineBlock target) {
        Condition condition = ((RiscvOperation.Branch) branch.operation()).condition();
        operations.branchIf(negated ? condition.negated() : condition, labelOf(target));
    }

    @Override
    public void jump(MachineBlock target) {
        out.jump(labelOf(target));
    }

    private String labelOf(MachineBlock block) {
        return plan.labelPrefix() + block.index();
    }
}
