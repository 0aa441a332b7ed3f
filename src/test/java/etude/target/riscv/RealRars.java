package etude.target.riscv;

import static org.assertj.core.api.Assertions.assertThat;

import etude.target.Outcome;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real RARS, loaded into this JVM from its jar and driven through the interface that graders use. */
final class RealRars implements AutoCloseable {
    private final URLClassLoader loader;
    private final Class<?> program;

    RealRars(Path jar) throws IOException, ClassNotFoundException {
        loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        program = loader.loadClass("rars.api.Program");
    }

    // RARS keeps its registers in static fields, so only one program can run at a time.
    synchronized Simulated run(String assembly, List<String> arguments) throws ReflectiveOperationException {
        Object run = program.getConstructor().newInstance();
        Object warnings = program.getMethod("assembleString", String.class).invoke(run, assembly);
        assertThat(call(warnings, "generateWarningReport")).isEqualTo("");
        program.getMethod("setup", ArrayList.class, String.class).invoke(run, new ArrayList<>(arguments), "");
        assertThat(call(run, "simulate")).hasToString("NORMAL_TERMINATION");
        Outcome outcome = new Outcome(
                (int) call(run, "getExitCode"), (String) call(run, "getSTDOUT"), (String) call(run, "getSTDERR"));
        // The option `ic` prints this register.
        return new Simulated(outcome, register(run, "a0"), register(run, "cycle"));
    }

    private static Object call(Object receiver, String method) throws ReflectiveOperationException {
        return receiver.getClass().getMethod(method).invoke(receiver);
    }

    private int register(Object run, String name) throws ReflectiveOperationException {
        return (int) program.getMethod("getRegisterValue", String.class).invoke(run, name);
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
