package etude.target.jvm;

import etude.ir.CostModel;
import etude.ir.Program;
import etude.runtime.CompiledProgram;
import etude.source.Listing;
import etude.target.Invocation;
import etude.target.Target;
import java.io.IOException;
import java.nio.file.Path;

/** The target that compiles to JVM bytecode. */
public final class JvmTarget implements Target {

    @Override
    public String name() {
        return "jvm";
    }

    @Override
    public CostModel costModel() {
        return CostModel.JUST_IN_TIME;
    }

    @Override
    public Listing emit(Program program) {
        return BytecodeText.of(program);
    }

    @Override
    public String outputExtension() {
        return ".jar";
    }

    @Override
    public void build(Program program, Path output) throws IOException {
        Jar.write(ClassFiles.of(program), output);
    }

    @Override
    public int run(Program program, Invocation invocation) throws IOException {
        CompiledProgram compiled = new ProgramLoader(ClassFiles.of(program)).instantiate();
        return compiled.execute(invocation.arguments(), invocation.in(), invocation.out(), invocation.err());
    }
}
