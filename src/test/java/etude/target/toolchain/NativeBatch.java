package etude.target.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Effect;
import etude.ir.Routine;
import etude.process.Scratch;
import etude.target.Linkage;
import etude.target.NativeAbi;
import etude.target.Outcome;
import etude.target.TargetException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Many native programs in one executable. Starting the compiler and the linker takes far longer than their work on a
 * small program, so a suite pays for that once. A text that is given twice is compiled once.
 *
 * <p>A small dispatcher in C takes the place of the program. Before {@code main} starts, it takes on the name and the
 * roots of the program that an environment variable selects. Each run is still a process of its own. When it ends, the
 * dispatcher can write the number of garbage collections to a file.
 */
public final class NativeBatch {
    private static final String DISPATCHER = """
            #include <fcntl.h>
            #include <stdint.h>
            #include <stdlib.h>
            #include <string.h>
            #include <unistd.h>

            typedef struct { int64_t length; char bytes[1024]; } Name;
            typedef struct { void *start, *end; } Range;
            typedef struct { void (*main)(void); const Name *name; const Range *roots; } Program;

            %s
            static const Program programs[] = {
            %s};
            static const Program *chosen;

            Name etude_source_name;
            Range etude_root_range;
            extern size_t etude_collection_count;

            static void write_collection_count(void) {
                const char *path = getenv("ETUDE_TEST_COLLECTIONS");
                int64_t count = (int64_t)etude_collection_count;
                if (path != NULL && write(open(path, O_WRONLY), &count, sizeof count) < 0) {
                    abort();
                }
            }

            /* A run-time error ends the program by _exit, which skips the functions of atexit. */
            void _exit(int status) {
                write_collection_count();
                _Exit(status);
            }

            __attribute__((constructor)) static void choose(void) {
                chosen = &programs[atoi(getenv("ETUDE_TEST_PROGRAM"))];
                memcpy(&etude_source_name, chosen->name, sizeof(int64_t) + chosen->name->length);
                etude_root_range = *chosen->roots;
                atexit(write_collection_count);
            }

            void etude_main(void) {
                chosen->main();
            }
            """;

    /** A run under {@code ETUDE_GC_STRESS=1}, and how many garbage collections it made; 0 if it crashed. */
    public record StressRun(Outcome outcome, long collections) {}

    private final List<String> programs;
    private final Path executable;

    private NativeBatch(List<String> programs, Path executable) {
        this.programs = programs;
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

    private static String dispatcher(int count) {
        StringBuilder declarations = new StringBuilder();
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String prefix = Merger.prefix(i) + "etude_";
            declarations.append(
                    "void @main(void); extern Name @source_name; extern Range @root_range;\n".replace("@", prefix));
            rows.append("{@main, &@source_name, &@root_range},\n".replace("@", prefix));
        }
        return DISPATCHER.formatted(declarations, rows);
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
        assertThat(programs.contains(text)).as("the program is in the batch").isTrue();
        ProcessBuilder command = new ProcessBuilder(executable.toString());
        command.environment().put("ETUDE_TEST_PROGRAM", Integer.toString(programs.indexOf(text)));
        command.environment().putAll(settings);
        try (Scratch scratch = Scratch.inside(executable.getParent())) {
            return Outcome.of(invocation -> NativeProcess.run(command, invocation, scratch), arguments, stdin);
        }
    }
}
