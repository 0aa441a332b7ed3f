package etude.target.x86;

import etude.codegen.CompiledFunction;
import etude.codegen.Linearizer;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.ir.Cases;
import etude.source.Span;
import etude.target.NativeAbi;
import etude.target.x86.Argument.Address;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.Argument.Label;
import etude.target.x86.X86Operation.JumpTable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes one compiled function: its blocks and the jumps between them, its prologue and epilogues, and then its stubs and jump tables.
 */
final class FunctionWriter implements Linearizer.Writer {
    private final CompiledFunction compiled;
    private final Frame frame;
    private final String prefix;
    private final Assembly out;
    private final LineWriter lines;
    private final Stubs stubs;
    private final OperationWriter operations;
    private final VectorRegions vectorRegions;
    private final boolean hasAvx;

    /** By their labels, since the copies that tail duplication makes of a jump share one table. */
    private final Map<String, JumpTable> tables = new LinkedHashMap<>();

    /** Takes a number that no other function has, for its labels. */
    FunctionWriter(CompiledFunction compiled, int number, Assembly out, DataSection data) {
        this.compiled = compiled;
        this.out = out;
        frame = Frame.of(compiled);
        prefix = ".L" + number + "_";
        lines = new LineWriter(out, data, compiled.allocation(), frame);
        stubs = new Stubs(out, lines, prefix);
        operations = new OperationWriter(out, lines, stubs);
        vectorRegions = new VectorRegions(compiled.function());
        hasAvx = ((X86Machine) compiled.machine()).hasAvx2();
    }

    void write(String symbol) {
        out.beginFunction(symbol);
        Linearizer.run(compiled, this);
        lines.useVex(hasAvx);
        stubs.writeAll();
        out.endFunction(symbol);
        for (Map.Entry<String, JumpTable> table : tables.entrySet()) {
            writeTable(table.getKey(), table.getValue());
        }
    }

    // The loader fills in the addresses and then makes this section read-only, so the code can be loaded anywhere.
    private void writeTable(String label, JumpTable table) {
        out.directive(".pushsection .data.rel.ro, \"aw\"");
        out.directive(".p2align 3");
        out.label(label);
        for (long index = 0; index <= table.cases().high(); index++) {
            out.directive(
                    ".quad " + targetOf(table, table.cases().edgeOf(index)).name());
        }
        out.directive(".popsection");
    }

    private void jumpThrough(JumpTable table) {
        String label = labelOf(table.block()).name() + ".table";
        tables.put(label, table);
        lines.write("cmpq", new Immediate(table.cases().high()), table.index());
        lines.write("j" + Condition.ABOVE, targetOf(table, Cases.DEFAULT));
        lines.write("leaq", new Argument.Static(label), table.table());
        Address entry = new Address(table.table().operand(), table.index().operand(), NativeAbi.WORD, 0);
        out.instruction("jmp", "*" + lines.text(entry));
    }

    private Label targetOf(JumpTable table, int edge) {
        return labelOf(compiled.layout().successor(table.block(), edge));
    }

    @Override
    public void write(MachineInstruction instruction) {
        if (instruction.operation() instanceof X86Operation.Return) {
            lines.changeDepth(0);
            lines.write("ret");
        } else if (instruction.operation() instanceof JumpTable table) {
            jumpThrough(table);
        } else {
            operations.write((X86Operation) instruction.operation(), instruction.span());
        }
        lines.useVex(hasAvx || VectorRegions.isInsideAfter(instruction, lines.usesVex()));
    }

    @Override
    public void begin(MachineBlock block) {
        lines.useVex(hasAvx || vectorRegions.startsInside(block));
        if (compiled.layout().startsInnerLoop(block)) {
            out.directive(vectorRegions.endsInside(block) ? ".p2align 5" : ".p2align 4");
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
