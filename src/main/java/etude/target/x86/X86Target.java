package etude.target.x86;

import etude.codegen.CompiledFunction;
import etude.ir.CostModel;
import etude.ir.Program;
import etude.source.Listing;
import etude.target.AllocatingTarget;
import etude.target.Cpu;
import etude.target.Invocation;
import etude.target.Linkage;
import etude.target.Target;
import etude.target.TargetException;
import etude.target.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Compiles to x86-64 assembly, which the system's C compiler assembles and links with the run-time library. */
public final class X86Target implements AllocatingTarget {
    private final Cpu cpu;
    private final Consumer<CompiledFunction> observer;

    public X86Target() {
        this(Cpu.X86_64, function -> {});
    }

    private X86Target(Cpu cpu, Consumer<CompiledFunction> observer) {
        this.cpu = cpu;
        this.observer = observer;
    }

    @Override
    public String name() {
        return "x86-64";
    }

    @Override
    public CostModel costModel() {
        return CostModel.CYCLES;
    }

    @Override
    public Optional<Target> forCpu(Cpu chosen) {
        return Optional.of(new X86Target(chosen.level(), observer));
    }

    @Override
    public Listing emit(Program program) {
        return new ProgramWriter(program, cpu, observer).write();
    }

    @Override
    public Target observedBy(Consumer<CompiledFunction> observer) {
        return new X86Target(cpu, observer);
    }

    @Override
    public String outputExtension() {
        return "";
    }

    @Override
    public void build(Program program, Path output) throws TargetException, IOException {
        build(program, output, Linkage.DYNAMIC);
    }

    @Override
    public void build(Program program, Path output, Linkage linkage) throws TargetException, IOException {
        Toolchain.cc().link(emit(program).text(), ".s", output, linkage);
    }

    @Override
    public int run(Program program, Invocation invocation) throws TargetException, IOException {
        cpu.requireOnHost();
        return Toolchain.cc().run(emit(program).text(), ".s", invocation);
    }
}
