package etude.target.toolchain;

import etude.process.Scratch;
import etude.target.Cpu;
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
import java.util.Optional;

/**
 * Turns the text that a native target emits into an executable, by linking it with the C run-time library, and runs
 * it. The resource {@code etude/runtime/runtime.h} says what that text must define and what it may call.
 *
 * <p>If the calling thread is interrupted, the child process is killed, the scratch files are deleted, and the method
 * throws an {@link java.io.InterruptedIOException}.
 */
public final class Toolchain {
    private final CCompiler compiler;
    private final List<String> options;
    private final Map<String, String> environment;

    private Toolchain(Tool tool, List<String> options, Map<String, String> environment) throws TargetException {
        this(new CCompiler(tool.find(environment), tool), options, environment);
    }

    private Toolchain(CCompiler compiler, List<String> options, Map<String, String> environment) {
        this.compiler = compiler;
        this.options = options;
        this.environment = environment;
    }

    /** The toolchain of the system's C compiler. */
    public static Toolchain cc() throws TargetException {
        return cc(System.getenv());
    }

    static Toolchain cc(Map<String, String> environment) throws TargetException {
        return new Toolchain(Tool.CC, List.of(), environment);
    }

    /** The toolchain of clang, which optimizes and compiles LLVM IR for this machine. */
    public static Toolchain clang() throws TargetException {
        return clang(System.getenv());
    }

    static Toolchain clang(Map<String, String> environment) throws TargetException {
        // Clang would warn that it gives the module a target triple.
        return new Toolchain(Tool.CLANG, List.of("-O3", "-ffp-contract=off", "-Wno-override-module"), environment);
    }

    /** The same tools, but the program is compiled as quickly as can be. The run-time library stays optimized. */
    public Toolchain withoutOptimizer() {
        // The last level that is named holds.
        return with("-O0");
    }

    /** The same tools, but the program may use every instruction of this machine's processor. */
    public Toolchain forHostCpu() {
        return with(Cpu.hostIsX86() ? "-march=native" : "-mcpu=native");
    }

    private Toolchain with(String option) {
        List<String> all = new ArrayList<>(options);
        all.add(option);
        return new Toolchain(compiler, all, environment);
    }

    public static boolean hasClang() {
        return Tool.CLANG.exists(System.getenv());
    }

    public static boolean hostIsX86Linux() {
        return "Linux".equals(System.getProperty("os.name")) && Cpu.hostIsX86();
    }

    /**
     * Assembles and links a program.
     *
     * @param extension what tells the compiler the language of {@code text}: {@code ".s"} for assembly, {@code ".ll"} for LLVM IR
     */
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
            return NativeProcess.run(new ProcessBuilder(executable.toString()), invocation, scratch);
        }
    }

    private void link(String text, String extension, Path output, Linkage linkage, Scratch scratch)
            throws TargetException, IOException {
        Path code = Files.write(scratch.file("program" + extension), text.getBytes(StandardCharsets.UTF_8));
        try {
            link(List.of(code), output, linkage, scratch);
        } catch (TargetException failure) {
            requireWellFormed(code, scratch);
            throw failure;
        }
    }

    /**
     * Distinguishes a bug in Etude from a fault of the system. The bug is ours if a compiler that works and is of the
     * right kind finds an error in our text. Linking has no part in it, since a foreign function may well be missing.
     */
    private void requireWellFormed(Path code, Scratch scratch) throws IOException {
        Path sample = Files.writeString(
                scratch.file("sample.c"),
                "#if !(" + compiler.tool().requirement() + ")\n#error\n#endif\nint sample;\n");
        if (compiler.compileErrors(sample, scratch).isPresent()) {
            return;
        }
        Optional<String> compileErrors = compiler.compileErrors(code, scratch);
        if (compileErrors.isPresent() && !CCompiler.reportsExhaustedResource(compileErrors.get())) {
            throw new IllegalStateException(
                    compiler.program() + " rejects the generated code:\n" + compileErrors.get());
        }
    }

    void link(List<Path> sources, Path output, Linkage linkage, Scratch scratch) throws TargetException, IOException {
        List<String> arguments = new ArrayList<>(options);
        sources.forEach(source -> arguments.add(source.toString()));
        if (linkage == Linkage.NONE) {
            arguments.add("-c");
        } else {
            Path runtime = new NativeRuntime(compiler, environment).object(scratch);
            arguments.addAll(List.of(runtime.toString(), "-pthread", "-lm"));
        }
        if (linkage == Linkage.STATIC) {
            arguments.add("-static");
        } else if (linkage == Linkage.DYNAMIC && linksWithGold()) {
            arguments.add("-fuse-ld=gold");
        }
        arguments.addAll(List.of("-o", output.toAbsolutePath().toString()));
        // The assembler notes its working folder, and there a debugger looks for a source with a relative name.
        compiler.run("compile and link the program", arguments, Path.of("."), scratch);
    }

    /**
     * Most of the time for a small program goes into the linker's reading of the C library's symbols, at which gold is
     * faster than the default. A compiler that the user has named may not know it.
     */
    private boolean linksWithGold() {
        return hostIsX86Linux() && !compiler.tool().isNamed(environment) && Tool.isOnPath("ld.gold", environment);
    }
}
