package etude.target.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Effect;
import etude.ir.Routine;
import etude.process.Scratch;
import etude.target.Linkage;
import etude.target.NativeAbi;
import etude.target.Outcome;
import etude.target.TargetException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Many native programs in one executable. Starting the compiler and the linker takes far longer than their work on a
 * small program, so a suite pays for that once. A text that is given twice is compiled once.
 *
 * <p>The resource {@code native/dispatcher.c} takes the place of the program, and chooses one before {@code main} starts.
 * Each run is still a process of its own.
 */
public final class NativeBatch {
    private static final int MAX_HEAP_BYTES = 256 << 20;

    /** One run of the program that has the given text, perhaps with a garbage collection at every allocation. */
    public record Request(String text, List<String> arguments, String stdin, boolean underStress) {}

    /** A run under {@code ETUDE_GC_STRESS=1}, and how many garbage collections it made; 0 if it crashed. */
    public record StressRun(Outcome outcome, long collections) {}

    private final Map<String, Integer> numbers = new HashMap<>();
    private final Path executable;

    private NativeBatch(List<String> programs, Path executable) {
        programs.forEach(text -> numbers.put(text, numbers.size()));
        this.executable = executable;
    }

    /** Links what a target has emitted for some programs, in a new folder inside {@code parent}. */
    public static NativeBatch link(NativeCode kind, Collection<String> texts, Path parent)
            throws IOException, TargetException, InterruptedException {
        List<String> programs = texts.stream().distinct().toList();
        Path folder = Files.createTempDirectory(parent, kind.toString());
        boolean isLlvm = kind == NativeCode.LLVM;
        Path code = isLlvm
                ? Files.writeString(folder.resolve("programs.ll"), Merger.llvm(programs))
                : Files.writeString(folder.resolve("programs.s"), Merger.assembly(programs));
        if (isLlvm) {
            verify(code);
        }
        Path dispatcher = Files.writeString(folder.resolve("dispatcher.c"), dispatcher(programs.size()));
        Path executable = folder.resolve("programs");
        try (Scratch scratch = Scratch.inside(folder)) {
            (isLlvm ? Toolchain.clang() : Toolchain.cc())
                    .link(List.of(code, dispatcher), executable, Linkage.DYNAMIC, scratch);
        }
        return new NativeBatch(programs, executable);
    }

    /** Clang is the newest that there is. So the plain {@code opt}, which is often older, gives a second opinion. */
    private static void verify(Path module) throws IOException, InterruptedException, TargetException {
        Tool opt = new Tool("ETUDE_OPT", List.of("opt"), Tool.NEVER, "1", "install llvm");
        if (opt.exists(System.getenv())) {
            String program = opt.find(System.getenv()).toString();
            ProcessBuilder command =
                    new ProcessBuilder(program, "-passes=verify", "-disable-output", module.toString());
            assertThat(Outcome.of(command.redirectErrorStream(true), "")).isEqualTo(Outcome.success(""));
        }
    }

    private static String dispatcher(int count) throws IOException {
        StringBuilder declarations = new StringBuilder();
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String prefix = Merger.prefix(i) + "etude_";
            declarations.append(
                    "void @main(void); extern Name @source_name; extern Range @root_range;\n".replace("@", prefix));
            rows.append("{@main, &@source_name, &@root_range},\n".replace("@", prefix));
        }
        try (InputStream in = NativeBatch.class.getResourceAsStream("/native/dispatcher.c")) {
            return new String(in.readAllBytes(), UTF_8) + declarations + "const Program programs[] = {\n" + rows
                    + "};\n";
        }
    }

    /** Whether a program's text calls something that makes an object. */
    public static boolean allocates(String text) {
        Stream<String> routines = Stream.of(Routine.values())
                .filter(routine -> routine.effect() == Effect.ALLOCATES || routine == Routine.READ_LINE)
                .map(NativeAbi::symbol);
        return Stream.concat(Stream.of(NativeAbi.NEW_RECORD, NativeAbi.NEW_ARRAY), routines)
                .anyMatch(text::contains);
    }

    /** Runs the program that has the given text. */
    public Outcome run(String text, List<String> arguments, String stdin) throws IOException, TargetException {
        return run(text, arguments, stdin, Map.of("ETUDE_GC_STRESS", "0"));
    }

    /** Runs it with a garbage collection at every allocation. */
    public StressRun runUnderStress(String text, List<String> arguments, String stdin)
            throws IOException, TargetException {
        Path count = Files.createTempFile(executable.getParent(), "collections", "");
        Map<String, String> settings = Map.of("ETUDE_GC_STRESS", "1", "ETUDE_TEST_COLLECTIONS", count.toString());
        Outcome outcome = run(text, arguments, stdin, settings);
        ByteBuffer written = ByteBuffer.wrap(Files.readAllBytes(count)).order(ByteOrder.nativeOrder());
        return new StressRun(outcome, written.hasRemaining() ? written.getLong() : 0);
    }

    private Outcome run(String text, List<String> arguments, String stdin, Map<String, String> settings)
            throws IOException, TargetException {
        ProcessBuilder command = new ProcessBuilder(executable.toString());
        command.environment().put("ETUDE_TEST_PROGRAM", Integer.toString(numberOf(text)));
        command.environment().putAll(settings);
        try (Scratch scratch = Scratch.inside(executable.getParent())) {
            return Outcome.of(invocation -> NativeProcess.run(command, invocation, scratch), arguments, stdin);
        }
    }

    /**
     * Runs programs that may be miscompiled, one after another. A signal ends one that takes more processor time or
     * writes more than it may. As in a shell, the status is then 128 plus the number of the signal.
     */
    public List<Outcome> runAll(List<Request> requests, Duration time, int outputBytes)
            throws IOException, InterruptedException {
        Path questions = executable.resolveSibling("requests");
        Path answers = executable.resolveSibling("outcomes");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(questions)))) {
            out.writeInt((int) time.toSeconds());
            out.writeInt(outputBytes);
            out.writeInt(requests.size());
            for (Request request : requests) {
                write(request, out);
            }
        }
        ProcessBuilder server = new ProcessBuilder(executable.toString())
                .redirectInput(questions.toFile())
                .redirectOutput(answers.toFile());
        server.environment().put("ETUDE_HEAP_BYTES", Integer.toString(MAX_HEAP_BYTES));
        int status = server.start().waitFor();
        if (status != 0) {
            throw new IOException("the fork server ended with status " + status);
        }
        List<Outcome> outcomes = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(answers)))) {
            while (outcomes.size() < requests.size()) {
                outcomes.add(new Outcome(in.readInt(), readText(in), readText(in)));
            }
        }
        return outcomes;
    }

    private void write(Request request, DataOutputStream out) throws IOException {
        out.writeInt(numberOf(request.text()));
        out.writeInt(request.underStress() ? 1 : 0);
        out.writeInt(request.arguments().size());
        for (String argument : request.arguments()) {
            writeText(argument, out);
        }
        writeText(request.stdin(), out);
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }

    private int numberOf(String text) {
        return requireNonNull(numbers.get(text), "the program is not in the batch");
    }
}
