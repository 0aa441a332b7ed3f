package etude.target.tm;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.MachineCode;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.Stage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.target.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Compiles, loads and runs for the tests of this package. */
final class Tm {
    static final Options COURSE = Options.DEFAULT.withTarget(TargetMachine.TM).withMemory(1024);

    private interface Runner {
        int run(Streams streams) throws DriverException;
    }

    private Tm() {}

    static Compilation klein(String text) throws DriverException {
        return Compilation.of(Source.of("a.kln", text));
    }

    static String emit(Compilation compilation, Options options) throws DriverException {
        return compilation.emit(Stage.ASM, options).text();
    }

    static MachineCode load(String text, Options options) throws DriverException {
        return MachineCode.load(Source.of("a.tm", text), options);
    }

    static Outcome run(MachineCode code, String input, List<String> arguments) throws DriverException {
        return capture(input, streams -> code.run(arguments, streams));
    }

    static Outcome run(Compilation compilation, Options options, List<String> arguments) throws DriverException {
        return capture("", streams -> compilation.run(arguments, streams, options));
    }

    private static Outcome capture(String input, Runner runner) throws DriverException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = runner.run(new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
