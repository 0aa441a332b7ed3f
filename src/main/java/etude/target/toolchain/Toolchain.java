package etude.target.toolchain;

import etude.target.Invocation;
import etude.target.Linkage;
import etude.target.TargetException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Turns the text that a native target emits into an executable, by linking it with the C run-time library, and runs
 * it. The resource {@code etude/runtime/runtime.h} says what that text must define and what it may call.
 *
 * <p>If the calling thread is interrupted, the child process is killed, the scratch files are deleted, and the method
 * throws an {@link java.io.InterruptedIOException}.
 */
public final class Toolchain {
    private final CCompiler compiler;
    private final Map<String, String> environment;

    private Toolchain(CCompiler compiler, Map<String, String> environment) {
        this.compiler = compiler;
        this.environment = environment;
    }

    /** The toolchain of the system's C compiler. */
    public static Toolchain cc() throws TargetException {
        return cc(System.getenv());
    }

    static Toolchain cc(Map<String, String> environment) throws TargetException {
        return new Toolchain(new CCompiler(Tool.CC.find(environment)), environment);
    }

    /**
     * Assembles and links a program.
     *
     * @param extension what tells the compiler the language of {@code text}: {@code ".s"} for assembly
     */
    public void link(String text, String extension, Path executable) throws TargetException, IOException {
        link(text, extension, executable, Linkage.DYNAMIC);
    }

    /** Likewise, with a choice of what goes into the file. */
    public void link(String text, String extension, Path output, Linkage linkage) throws TargetException, IOException {
        try (Scratch scratch = Scratch.temporary(environment)) {
            link(text, extension, output, linkage, scratch);
        }
    }

    /** Links a program as {@link #link} does, runs it to its end, and returns its exit status. */
    public int run(String text, String extension, Invocation invocation) throws TargetException, IOException {
        try (Scratch scratch = Scratch.temporary(environment)) {
            Path executable = scratch.file("program");
            link(text, extension, executable, Linkage.DYNAMIC, scratch);
            return Execution.run(executable, invocation, scratch);
        }
    }

    private void link(String text, String extension, Path output, Linkage linkage, Scratch scratch)
            throws TargetException, IOException {
        Path code = Files.write(scratch.file("program" + extension), text.getBytes(StandardCharsets.UTF_8));
        List<String> arguments = new ArrayList<>(List.of(code.toString()));
        if (linkage == Linkage.NONE) {
            arguments.add("-c");
        } else {
            Path runtime = new NativeRuntime(compiler, environment).object(scratch);
            arguments.addAll(List.of(runtime.toString(), "-pthread", "-lm"));
        }
        if (linkage == Linkage.STATIC) {
            arguments.add("-static");
        }
        arguments.addAll(List.of("-o", output.toAbsolutePath().toString()));
        // The assembler notes its working folder, and there a debugger looks for a source with a relative name.
        compiler.run("assemble and link the program", arguments, Path.of("."), scratch);
    }
}
