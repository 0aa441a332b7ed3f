package etude.target.llvm;

import etude.ir.CostModel;
import etude.ir.Program;
import etude.source.Listing;
import etude.target.Invocation;
import etude.target.Linkage;
import etude.target.Target;
import etude.target.TargetException;
import etude.target.toolchain.Toolchain;
import java.io.IOException;
import java.nio.file.Path;

/** Compiles to LLVM IR, which clang turns into native code for whatever machine it runs on. */
public final class LlvmTarget implements Target {
    @Override
    public String name() {
        return "llvm";
    }

    @Override
    public CostModel costModel() {
        return CostModel.LATER_COMPILER;
    }

    @Override
    public boolean callsForeignFunctions() {
        return true;
    }

    @Override
    public Listing emit(Program program) {
        return new ProgramWriter(program).write();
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
        clangFor(program).link(emit(program).text(), ".ll", output, linkage);
    }

    @Override
    public int run(Program program, Invocation invocation) throws TargetException, IOException {
        return clangFor(program).run(emit(program).text(), ".ll", invocation);
    }

    private static Toolchain clangFor(Program program) throws TargetException {
        return OptimizationLevel.optimizes(program)
                ? Toolchain.clang()
                : Toolchain.clang().withoutOptimizer();
    }
}
