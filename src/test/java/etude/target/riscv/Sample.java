package etude.target.riscv;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.Stage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.target.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A program, the level to compile it at, and its arguments. */
record Sample(String name, Compilation compilation, boolean optimize, List<String> arguments) {
    static Sample klein(String name, String text, boolean optimize, String... arguments) throws DriverException {
        return new Sample(name, Compilation.of(Source.of(name + ".kln", text)), optimize, List.of(arguments));
    }

    Options options() {
        return Options.DEFAULT.withTarget(TargetMachine.RISCV).withOptimization(optimize);
    }

    String assembly() throws DriverException {
        return compilation.emit(Stage.ASM, options()).text();
    }

    Outcome run(Options options) throws DriverException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = compilation.run(arguments, new Streams(InputStream.nullInputStream(), out, err), options);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** What the interpreter makes of the program. */
    Outcome expected() throws DriverException {
        return run(Options.DEFAULT.withTarget(TargetMachine.INTERP).withOptimization(false));
    }

    @Override
    public String toString() {
        return name + (optimize ? " -O2 " : " -O0 ") + (arguments.size() < 5 ? arguments : "");
    }
}
