package etude.target.riscv;

import etude.codegen.CompiledFunction;
import etude.ir.CostModel;
import etude.ir.Feature;
import etude.ir.Program;
import etude.runtime.Printing;
import etude.runtime.Run;
import etude.source.Listing;
import etude.target.AllocatingTarget;
import etude.target.Invocation;
import etude.target.Target;
import etude.target.TargetException;
import etude.target.riscv.simulator.Assembler;
import etude.target.riscv.simulator.Image;
import etude.target.riscv.simulator.Processor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Compiles to RV32IM assembly that RARS runs unchanged, and runs that same text on a simulator of its own. */
public final class RiscvTarget implements AllocatingTarget {
    private final Consumer<CompiledFunction> observer;

    public RiscvTarget() {
        this(function -> {});
    }

    private RiscvTarget(Consumer<CompiledFunction> observer) {
        this.observer = observer;
    }

    @Override
    public String name() {
        return "riscv";
    }

    @Override
    public CostModel costModel() {
        return CostModel.INSTRUCTIONS;
    }

    @Override
    public Set<Feature> lacks() {
        return Set.of(Feature.LONG_INTEGERS, Feature.FLOATS, Feature.HEAP);
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    @Override
    public Listing emit(Program program) throws TargetException {
        return new ProgramWriter(program, observer).write();
    }

    @Override
    public Target observedBy(Consumer<CompiledFunction> observer) {
        return new RiscvTarget(observer);
    }

    @Override
    public String outputExtension() {
        return ".s";
    }

    @Override
    public void build(Program program, Path output) throws TargetException, IOException {
        Files.writeString(output, emit(program).text());
    }

    // A Run treats the output as on the other targets: it flushes now and then, and stops when nobody reads any more.
    @Override
    public int run(Program program, Invocation invocation) throws TargetException, IOException {
        Image image = Assembler.assemble(emit(program).text());
        Run run = invocation.newRun(program.source().name());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Processor processor = new Processor(image, bytes -> Printing.printString(run, bytes), errors::writeBytes);
        int outputStatus = run.execute(() -> simulate(processor, invocation.arguments()), 0);
        errors.writeTo(invocation.err());
        invocation.err().flush();
        invocation.reportStatistics(image.instructionCount(), processor.executed());
        return outputStatus != 0 ? outputStatus : processor.status();
    }

    private static void simulate(Processor processor, List<String> arguments) {
        try {
            processor.run(arguments);
        } catch (TargetException fault) {
            throw new IllegalStateException("the compiled code is wrong: " + fault.getMessage(), fault);
        }
    }
}
