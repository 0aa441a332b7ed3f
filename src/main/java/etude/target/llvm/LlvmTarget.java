package etude.target.llvm;

import etude.ir.CostModel;
import etude.ir.Program;
import etude.source.Listing;
import etude.target.Cpu;
import etude.target.Invocation;
import etude.target.Linkage;
import etude.target.Target;
import etude.target.TargetException;
import etude.target.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compiles to LLVM IR, which clang turns into native code for whatever machine it runs on. */
public final class LlvmTarget implements Target {
    /** Without one, clang chooses the oldest processor of its architecture. */
    private final @Nullable Cpu cpu;

    public LlvmTarget() {
        this(null);
    }

    private LlvmTarget(@Nullable Cpu cpu) {
        this.cpu = cpu;
    }

    @Override
    public String name() {
        return "llvm";
    }

    @Override
    public CostModel costModel() {
        return CostModel.LATER_COMPILER;
    }

    @Override
    public Optional<Target> forCpu(Cpu chosen) {
        return Optional.of(new LlvmTarget(chosen));
    }

    @Override
    public boolean callsForeignFunctions() {
        return true;
    }

    @Override
    public Listing emit(Program program) {
        return new ProgramWriter(program, cpu == Cpu.NATIVE ? null : cpu).write();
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
        clangFor(program).link(moduleForThisMachine(program), ".ll", output, linkage);
    }

    @Override
    public int run(Program program, Invocation invocation) throws TargetException, IOException {
        if (cpu != null) {
            cpu.requireOnHost();
        }
        return clangFor(program).run(moduleForThisMachine(program), ".ll", invocation);
    }

    private String moduleForThisMachine(Program program) {
        boolean lacksAvx2 = Cpu.hostIsX86() && (cpu == null || cpu == Cpu.X86_64);
        return lacksAvx2 && Version.isSecondWorthwhile(program)
                ? new ProgramWriter(program, cpu).writeBothVersions().text()
                : emit(program).text();
    }

    private Toolchain clangFor(Program program) throws TargetException {
        if (cpu != null && cpu != Cpu.NATIVE && !Cpu.hostIsX86()) {
            throw new TargetException("clang builds for this machine, which is not an x86-64; use --cpu native");
        }
        Toolchain clang = cpu == Cpu.NATIVE ? Toolchain.clang().forHostCpu() : Toolchain.clang();
        return OptimizationLevel.optimizes(program) ? clang : clang.withoutOptimizer();
    }
}
