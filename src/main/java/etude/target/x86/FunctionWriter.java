package etude.target.x86;

import etude.codegen.CompiledFunction;
import etude.codegen.Linearizer;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.source.Span;
import etude.target.x86.Argument.Label;

/**
 * Writes one compiled function: its blocks and the jumps between them, its prologue and epilogues, and then its stubs.
 */
final class FunctionWriter implements Linearizer.Writer {
    private final CompiledFunction compiled;
    private final Frame frame;
    private final String prefix;
    private final Assembly out;
    private final LineWriter lines;
    private final Stubs stubs;
    private final OperationWriter operations;

    /** Takes a number that no other function has, for its labels. */
    FunctionWriter(CompiledFunction compiled, int number, Assembly out, DataSection data) {
        this.compiled = compiled;
        this.out = out;
        frame = Frame.of(compiled);
        prefix = ".L" + number + "_";
        lines = new LineWriter(out, data, compiled.allocation(), frame);
        stubs = new Stubs(out, lines, prefix);
        operations = new OperationWriter(out, lines, stubs);
    }

    void write(String symbol) {
        out.beginFunction(symbol);
        Linearizer.run(compiled, this);
        stubs.writeAll();
        out.endFunction(symbol);
    }

    @Override
    public void write(MachineInstruction instruction) {
        if (instruction.operation() instanceof X86Operation.Return) {
            lines.changeDepth(0);
            lines.write("ret");
        } else {
            operations.write((X86Operation) instruction.operation(), instruction.span());
        }
    }

    @Override
    public void begin(MachineBlock block) {
        if (compiled.layout().startsInnerLoop(block)) {
            out.directive(".p2align 4");
        }
        if (!block.predecessors().isEmpty()) {
            out.label(labelOf(block).name(), block.label());
        }
        int depth = compiled.shrinkWrapping().hasFrame(block) ? frame.size() : 0;
        lines.assumeDepth(compiled.shrinkWrapping().hasPrologue(block) ? 0 : depth);
        out.at(block.instructions().get(0).span());
        lines.changeDepth(depth);
    }

    @Override
    public void at(Span span) {
        out.at(span);
    }

    @Override
    public void move(Move move) {
        lines.move(move);
    }

    @Override
    public void branch(MachineInstruction branch, boolean negated, MachineBlock target) {
        Condition condition = operations.test(((X86Operation.Branch) branch.operation()).test());
        lines.write("j" + (negated ? condition.negated() : condition), labelOf(target));
    }

    @Override
    public void jump(MachineBlock target) {
        lines.write("jmp", labelOf(target));
    }

    private Label labelOf(MachineBlock block) {
        return new Label(prefix + block.index());
    }
}
