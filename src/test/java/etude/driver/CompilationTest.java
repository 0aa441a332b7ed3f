package etude.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.target.toolchain.NativeCode;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompilationTest {
    private static final Options CHECKED = Options.DEFAULT.withVerification(true);
    private static final String DOUBLE = "function main(n : integer) : integer\n  n * 2\n";

    private static Compilation analyse(String name, String text) throws DriverException {
        return Compilation.of(Source.of(name, text));
    }

    private static String output(Compilation program, Options options, String... arguments) throws DriverException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(program.run(List.of(arguments), new Streams(InputStream.nullInputStream(), out, out), options))
                .isZero();
        return out.toString(UTF_8);
    }

    @Test
    void showsTokensTreeAndSymbols() throws DriverException {
        Compilation program = analyse("a.kln", DOUBLE);
        assertThat(program.emit(Stage.TOKENS, CHECKED).text()).endsWith("""
                1:30    INTEGER         integer
                2:3     NAME            n
                2:5     STAR            *
                2:7     NUMBER          2
                """);
        assertThat(program.emit(Stage.AST, CHECKED).text()).isEqualTo("""
                1:1     Program
                1:1       Function main
                1:15        Formal n
                1:19          Type integer
                1:30        Type integer
                2:3         Binary * : integer
                2:3           Name n : integer
                2:7           IntegerLiteral 2 : integer
                """);
        assertThat(program.emit(Stage.SYMBOLS, CHECKED).text()).isEqualTo("""
                1:10    function  main: (integer) -> integer  (unused)
                1:15    parameter   n: integer  (used at 2:3)
                """);
    }

    @Test
    void showsTheIrAfterEachStep() throws DriverException {
        Compilation program = analyse("a.hy", "fun six(): Int { return 6; } six() * 7");
        List<Step> steps = Step.all();
        assertThat(steps).extracting(Step::toString).doesNotHaveDuplicates();
        assertThat(program.emit(Stage.IR, Step.LOWERING, CHECKED).text())
                .contains("call @six")
                .doesNotContain("42");
        assertThat(program.emit(Stage.IR, Step.named("inline"), CHECKED).text()).doesNotContain("call @six");
        assertThat(program.emit(Stage.IR, steps.get(steps.size() - 1), CHECKED).text())
                .contains("42")
                .isEqualTo(program.emit(Stage.IR, CHECKED).text());
        assertThat(program.emit(Stage.IR, CHECKED.withOptimization(false)).text())
                .contains("call @six");
    }

    @Test
    void aRejectedProgramHasDiagnosticsAndATreeButNoCode() throws DriverException {
        Compilation program = analyse("a.hy", "1 + missing");
        assertThat(program.diagnostics()).extracting(Diagnostic::code).containsExactly(Code.UNDEFINED_NAME);
        assertThat(program.emit(Stage.AST, CHECKED).text()).contains("missing");
        assertThatThrownBy(() -> program.emit(Stage.IR, CHECKED)).isInstanceOf(RejectedException.class);
        assertThatThrownBy(() -> output(program, CHECKED)).isInstanceOf(RejectedException.class);
    }

    @Test
    void aLongChainFitsTheStackAndItsTreeStaysSmall() throws DriverException {
        Compilation program = analyse("a.hy", "1" + "+1".repeat(100_000));
        assertThat(output(program, CHECKED.withTarget(TargetMachine.INTERP))).isEqualTo("100001\n");
        assertThat(program.emit(Stage.AST, CHECKED).lines())
                .allMatch(line -> line.text().length() < 120);
    }

    @ParameterizedTest
    @EnumSource
    void threadsShareOneCompilation(TargetMachine target) throws DriverException {
        NativeCode.assumeAvailableIfNative(target);
        Compilation program = analyse("a.kln", DOUBLE);
        List<String> outputs = IntStream.range(0, 6)
                .parallel()
                .mapToObj(n -> {
                    try {
                        return output(program, CHECKED.withTarget(target), Integer.toString(n));
                    } catch (DriverException e) {
                        throw new AssertionError(e);
                    }
                })
                .toList();
        assertThat(outputs).containsExactly("0\n", "2\n", "4\n", "6\n", "8\n", "10\n");
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptStopsARun(TargetMachine target) throws Exception {
        NativeCode.assumeAvailableIfNative(target);
        Compilation program = analyse("a.kln", "function main() : integer  print(1) main()");
        CountDownLatch printing = new CountDownLatch(1);
        OutputStream out = new OutputStream() {
            @Override
            public void write(int ignored) {
                printing.countDown();
            }
        };
        Streams streams = new Streams(InputStream.nullInputStream(), out, out);
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            try {
                assertThatThrownBy(() -> program.run(List.of(), streams, CHECKED.withTarget(target)))
                        .isInstanceOf(CancellationException.class);
            } finally {
                // A run that fails before it prints must not leave the test waiting.
                printing.countDown();
            }
            return Thread.interrupted();
        });
        Thread thread = new Thread(task);
        thread.start();
        printing.await();
        thread.interrupt();
        assertThat(task.get()).as("the thread's interrupt status").isTrue();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INTERP")
    void theSameInputBuildsTheSameBytes(TargetMachine target, @TempDir Path folder) throws DriverException {
        NativeCode.assumeAvailableIfNative(target);
        for (String output : List.of("first", "second")) {
            Compilation.of(Source.read(Path.of("examples/euclid.kln")))
                    .build(folder.resolve(output), CHECKED.withTarget(target));
        }
        assertThat(folder.resolve("first")).isNotEmptyFile().hasSameBinaryContentAs(folder.resolve("second"));
    }
}
