package etude.target.llvm;

import etude.ir.Block;
import etude.ir.BranchHint;
import etude.ir.Cases;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Emitter;
import etude.source.Listing;
import etude.target.Cpu;
import etude.target.SwitchLowering;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes one function: its blocks, the phi functions that replace their parameters, and its terminators. */
final class FunctionWriter {
    /**
     * Endless recursion has to overflow the stack. So a call may become neither a loop nor a jump, and always saves its
     * return address, as {@code uwtable} ensures. Nothing promises progress or a return, so endless loops stay as well.
     */
    private static final String ATTRIBUTES = "nounwind uwtable \"disable-tail-calls\"=\"true\"";

    private final Function function;
    private final ModuleTables tables;
    private final GcRoots roots;
    private final RootReleases releases;
    private final Listing out;
    private final ControlFlow flow;
    private final LocalNames names;
    private final FunctionLines code;
    private final FailureWriter failures;
    private final ArithmeticWriter arithmetic;
    private final MemoryWriter memory;
    private final CallWriter calls;

    FunctionWriter(Function function, ModuleTables tables, GcEffects gcEffects, Listing out) {
        this.function = function;
        this.tables = tables;
        this.out = out;
        SwitchLowering.run(function, cluster -> true);
        separateParallelEdges(function);
        flow = new ControlFlow(function);
        roots = new GcRoots(flow, gcEffects);
        releases = roots.releases();
        names = new LocalNames(flow.order());
        code = new FunctionLines(tables, names, function.span());
        failures = new FailureWriter(tables, names, code, function.span());
        arithmetic = new ArithmeticWriter(tables.library(), code, failures);
        memory = new MemoryWriter(tables, names, code, function.span());
        calls = new CallWriter(tables, code);
    }

    /** A phi tells edges apart by the block that they leave, so two from one block cannot bring different values. */
    private static void separateParallelEdges(Function function) {
        for (Block block : List.copyOf(function.blocks())) {
            List<Edge> edges = block.edges();
            if (block.terminator().is(Opcode.BRANCH)
                    && edges.get(0).target().equals(edges.get(1).target())) {
                Block between = function.newBlock("edge");
                new Emitter(between, block.terminator().span())
                        .jump(edges.get(1).copy());
                edges.get(1).redirect(between, List.of());
            }
        }
    }

    static List<String> attributeGroups(@Nullable Cpu level) {
        String shared = level == null ? ATTRIBUTES : ATTRIBUTES + " \"target-cpu\"=\"" + level + "\"";
        return List.of("attributes #0 = { " + shared + " }", "attributes #1 = { noinline optnone " + shared + " }");
    }

    void write() {
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        function.parameters().forEach(parameter -> parameters.add(code.typed(parameter)));
        flow.order().forEach(this::writeBlock);

        String result = tables.types().of(function.type().result());
        String group = OptimizationLevel.optimizes(function) ? " #0" : " #1";
        out.add("");
        out.add(
                "define internal fastcc " + result + " " + code.value(function) + parameters + group
                        + tables.data().version().attributes() + " {",
                function.span());
        out.add(names.start(function.entry()) + ":");
        out.addAll(memory.frame());
        out.addAll(code.listing());
        out.addAll(failures.blocks());
        out.add("}");
    }

    private void writeBlock(Block block) {
        if (!block.equals(function.entry())) {
            code.label(names.start(block));
            code.at(block.instructions().get(0).span());
            writePhis(block);
        }
        releases.atStartOf(block).forEach(memory::clearRoot);
        block.parameters().forEach(this::storeRootIfNeeded);
        for (Instruction instruction : block.instructions()) {
            code.at(instruction.span());
            code.quoteSource();
            // Before the last use, which may be a terminator, or a call that outlasts the value.
            releases.at(instruction).forEach(memory::clearRoot);
            write(instruction);
            storeRootIfNeeded(instruction);
        }
    }

    private void writePhis(Block block) {
        for (int i = 0; i < block.parameters().size(); i++) {
            StringJoiner choices = new StringJoiner(", ");
            for (ControlFlow.Incoming incoming : flow.incoming(block)) {
                choices.add(
                        "[ " + code.value(incoming.edge().argument(i)) + ", %" + names.end(incoming.source()) + " ]");
            }
            Parameter parameter = block.parameters().get(i);
            code.define(parameter, "phi " + code.type(parameter) + " " + choices);
        }
    }

    private void storeRootIfNeeded(Local local) {
        if (roots.needsRootSlot(local)) {
            memory.storeRoot(local);
        }
    }

    private void write(Instruction instruction) {
        switch (instruction.opcode()) {
            case NEW_RECORD -> memory.newRecord(instruction);
            case STACK_RECORD -> memory.stackRecord(instruction);
            case NEW_ARRAY -> memory.newArray(instruction);
            case LENGTH -> memory.length(instruction);
            case GET_BYTE -> memory.getByte(instruction);
            case GET_FIELD, GET_ELEMENT, GET_GLOBAL -> memory.load(instruction);
            case SET_FIELD, SET_ELEMENT, SET_GLOBAL -> memory.store(instruction);
            case CALL -> calls.call(instruction);
            case RUNTIME -> calls.runtime(instruction);
            case CHECK -> failures.check(instruction, code.value(instruction.operand(0)));
            case FAIL -> failures.fail(instruction);
            case JUMP -> code.add("br " + target(instruction, 0));
            case BRANCH -> branch(instruction);
            case SWITCH -> writeSwitch(instruction);
            case RETURN ->
                code.add("ret " + (instruction.operandCount() == 0 ? "void" : code.typed(instruction.operand(0))));
            case TAIL_CALL -> throw new IllegalStateException("the pipeline has left a tail call in " + function);
            default -> arithmetic.write(instruction);
        }
    }

    private void branch(Instruction branch) {
        BranchHint hint = branch.hint();
        code.add("br " + code.typed(branch.operand(0)) + ", " + target(branch, 0) + ", " + target(branch, 1)
                + (hint == null ? "" : tables.metadata().expect(hint)));
    }

    /** LLVM has no ranges, so each integer is a case of its own. */
    private void writeSwitch(Instruction instruction) {
        Value subject = instruction.operand(0);
        code.add("switch " + code.typed(subject) + ", " + target(instruction, Cases.DEFAULT) + " [");
        for (Cases.Case each : instruction.cases().list()) {
            for (long offset = 0; offset <= each.high() - each.low(); offset++) {
                Value label = Constant.integer(subject.type(), each.low() + offset);
                code.add("  " + code.typed(label) + ", " + target(instruction, each.edge()));
            }
        }
        code.add("]");
    }

    private String target(Instruction terminator, int edge) {
        return "label %" + names.start(terminator.edge(edge).target());
    }
}
