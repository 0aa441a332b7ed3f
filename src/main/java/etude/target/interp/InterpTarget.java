package etude.target.interp;

import etude.ir.CostModel;
import etude.ir.Program;
import etude.ir.text.IrPrinter;
import etude.runtime.Run;
import etude.source.Listing;
import etude.target.Invocation;
import etude.target.Target;
import etude.target.TargetException;
import java.io.IOException;
import java.nio.file.Path;

/** The target that runs the IR as it is. Unlike the others, it also takes IR that has not been through the pipeline. */
public final class InterpTarget implements Target {

    @Override
    public String name() {
        return "interp";
    }

    /** The same as for native code, so that every pass can be checked against the reference. */
    @Override
    public CostModel costModel() {
        return CostModel.CYCLES;
    }

    @Override
    public Listing emit(Program program) {
        return IrPrinter.print(program);
    }

    @Override
    public String outputExtension() {
        return "";
    }

    @Override
    public void build(Program program, Path output) throws TargetException {
        throw new TargetException("the interpreter writes no file; use `--target jvm` or `--target x86-64`");
    }

    @Override
    public int run(Program program, Invocation invocation) throws IOException {
        Run run = invocation.newRun(program.source().name());
        return run.execute(new Interpreter(program, run), 0);
    }
}
