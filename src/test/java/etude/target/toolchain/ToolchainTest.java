package etude.target.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.target.Invocation;
import etude.target.Linkage;
import etude.target.TargetException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolchainTest {
    private static final String SUM = """
            void etude_main(void) {
                const String *bad = STRING(": bad {}");
                etude_println_i64(etude_i32_argument(0, bad) + etude_read_integer_line(bad));
                etude_read_integer_line(bad);
            }
            """;

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>(System.getenv());
    private Path temporary;

    @BeforeEach
    void watchTemporaryFiles() throws IOException {
        temporary = Files.createDirectory(folder.resolve("tmp"));
        environment.put("TMPDIR", temporary.toString());
    }

    private int run(String code, String input, OutputStream out) throws Exception {
        InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
        Invocation invocation = new Invocation(List.of("40"), in, out, out, false);
        return Toolchain.cc(environment).run(CPrograms.program(code), ".c", invocation);
    }

    private String sum() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(run(SUM, "2\n3\n", out)).isZero();
        return out.toString(UTF_8);
    }

    private Path script(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    @Test
    void runsWithTheGivenStreamsAndLeavesNothingBehind() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(run(SUM, "2\nx\n", out)).isEqualTo(3);
        assertThat(out.toString(UTF_8)).isEqualTo("42\ndemo.src: bad x\n");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aClosedStreamEndsTheProgram() throws Exception {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThat(run("void etude_main(void) { for (;;) etude_println_i32(1); }", "", closed))
                .isZero();
    }

    @Test
    void anInterruptKillsTheProgram() throws Exception {
        String code = """
                #include <unistd.h>
                void etude_main(void) { etude_println_i32(getpid()); etude_end_of_input(); for (;;) pause(); }
                """;
        CompletableFuture<Long> pid = new CompletableFuture<>();
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                pid.complete(Long.valueOf(toString(UTF_8).strip()));
            }
        };
        FutureTask<Integer> task = new FutureTask<>(() -> run(code, "", out));
        Thread thread = new Thread(task);
        thread.start();
        ProcessHandle program = ProcessHandle.of(pid.get()).orElseThrow();
        thread.interrupt();
        assertThatThrownBy(task::get).hasCauseInstanceOf(InterruptedIOException.class);
        assertThat(program.isAlive()).isFalse();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void twoFirstRunsShareOneCacheEntryAndLaterRunsUseIt() throws Exception {
        Path calls = folder.resolve("calls");
        Path cc = script("spy", "echo \"$*\" >> '" + calls + "'; exec '" + Tool.CC.find(environment) + "' \"$@\"");
        environment.put("ETUDE_CC", cc.toString());
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());

        FutureTask<String> other = new FutureTask<>(this::sum);
        new Thread(other).start();
        assertThat(List.of(sum(), other.get())).containsExactly("42\n", "42\n");
        assertThat(folder.resolve("cache/etude").toFile().list()).hasSize(1);

        Files.delete(calls);
        assertThat(sum()).isEqualTo("42\n");
        assertThat(Files.readAllLines(calls)).singleElement().asString().contains("cache/etude/runtime-");
    }

    @Test
    void worksWithoutACache() throws Exception {
        environment.put(
                "XDG_CACHE_HOME",
                Files.createFile(folder.resolve("not-a-folder")).toString());
        assertThat(sum()).isEqualTo("42\n");
        // No encoding has half a surrogate pair, just as ASCII has no accents.
        environment.put("XDG_CACHE_HOME", folder + "/\uD800");
        assertThat(sum()).isEqualTo("42\n");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void prefersTheVariableThenAPlainNameThenTheNewestVersion() throws Exception {
        Map<String, String> path = Map.of("PATH", temporary + ":" + folder);
        script("gcc-ar", "");
        Path old = script("gcc-9", "");
        Path newest = script("gcc-14", "");
        Files.createFile(folder.resolve("gcc-15"));
        assertThat(Tool.CC.find(path)).isEqualTo(newest);
        Path plain = script("clang", "");
        assertThat(Tool.CC.find(path)).isEqualTo(plain);
        assertThat(Tool.CC.find(Map.of("PATH", folder.toString(), "ETUDE_CC", "gcc-9")))
                .isEqualTo(old);
    }

    @Test
    void prefersTheNewestClangThatIsRecentEnough() throws Exception {
        Map<String, String> path = Map.of("PATH", folder.toString());
        assertThatThrownBy(() -> Toolchain.clang(path))
                .hasMessage("there is no `clang` on the PATH; install clang 14 or later, name it in ETUDE_CLANG,"
                        + " or use --target jvm");
        Path plain = script("clang", "");
        script("clang-11", "");
        assertThat(Tool.CLANG.find(path)).isEqualTo(plain);
        script("clang-14", "");
        Path newest = script("clang-19", "");
        assertThat(Tool.CLANG.find(path)).isEqualTo(newest);
        assertThat(Tool.CLANG.find(Map.of("PATH", folder.toString(), "ETUDE_CLANG", "clang")))
                .isEqualTo(plain);
    }

    @Test
    void aMissingCompilerGetsOneLineOfAdvice() {
        assertThatThrownBy(() -> Toolchain.cc(Map.of("PATH", folder.toString())))
                .isInstanceOf(TargetException.class)
                .hasMessage("there is no `cc` on the PATH; install gcc or clang, name a C compiler in ETUDE_CC,"
                        + " or use --target jvm");
        environment.put("ETUDE_CC", "no-such-cc");
        assertThatThrownBy(this::sum).hasMessageStartingWith("ETUDE_CC is `no-such-cc`, which is not a program;");
    }

    @Test
    void aFailingCompilerIsQuoted() throws Exception {
        Path cc = script("broken", "echo 'In file a.c:'; echo 'no stdint.h' >&2; echo more; exit 1");
        environment.put("ETUDE_CC", cc.toString());
        assertThatThrownBy(this::sum)
                .isInstanceOf(TargetException.class)
                .hasMessageContaining("could not compile the run-time library (no stdint.h); check");
    }

    @Test
    void codeThatAWorkingCompilerRejectsIsABugInEtude() throws Exception {
        NativeCode.X86_64.assumeAvailable();
        NativeCode.LLVM.assumeAvailable();
        Path output = folder.resolve("out");
        assertThatThrownBy(() -> Toolchain.cc(environment).link("nonsense %rax\n", ".s", output, Linkage.DYNAMIC))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("nonsense");
        assertThatThrownBy(() -> Toolchain.clang(environment).link("nonsense\n", ".ll", output, Linkage.DYNAMIC))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("nonsense");
        assertThatThrownBy(() -> Toolchain.cc(environment).link("call missing\n", ".s", output, Linkage.DYNAMIC))
                .isInstanceOf(TargetException.class);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aCompilerThatRunsOutOfSpaceIsNoBug() throws Exception {
        Path cc = script("full", "case $* in *program.s*) echo 'No space left on device'; exit 1;; esac");
        environment.put("ETUDE_CC", cc.toString());
        assertThatThrownBy(() -> Toolchain.cc(environment).link("", ".s", folder.resolve("out"), Linkage.NONE))
                .isInstanceOf(TargetException.class)
                .hasMessageContaining("No space left");
    }

    @Test
    void clangWorksWithAPercentSignInTheTemporaryFolder() throws Exception {
        NativeCode.LLVM.assumeAvailable();
        environment.put(
                "TMPDIR", Files.createDirectory(folder.resolve("100% sure")).toString());
        Toolchain.clang(environment).link(CPrograms.program(SUM), ".c", folder.resolve("out"), Linkage.DYNAMIC);
        assertThat(folder.resolve("out")).isExecutable();
    }

    @Test
    void aWriteMakesTheFileOfADanglingLinkAndRefusesALoop() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("tmp/file"));
        AtomicFile.write(link, draft -> Files.writeString(draft, "new"));
        assertThat(link).isSymbolicLink();
        assertThat(temporary.resolve("file")).hasContent("new");

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> AtomicFile.write(loop, draft -> Files.writeString(draft, "new")))
                .hasMessageContaining("form a loop");
    }

    @Test
    void aFailedWriteKeepsTheOldFile() throws Exception {
        Path file = Files.writeString(temporary.resolve("out"), "old");
        AtomicFile.Content half = draft -> {
            Files.writeString(draft, "ne");
            throw new IOException("disk full");
        };
        assertThatThrownBy(() -> AtomicFile.write(file, half)).hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(temporary.toFile().list()).containsExactly("out");
    }

    @Test
    void aWriteGoesThroughALinkAndIntoAPipe() throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, draft -> Files.writeString(draft, "new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");

        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        AtomicFile.write(pipe, draft -> Files.writeString(draft, "piped"));
        assertThat(reader.getInputStream()).hasContent("piped");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }
}
