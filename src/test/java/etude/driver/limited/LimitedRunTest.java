package etude.driver.limited;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.RejectedException;
import etude.driver.Source;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.driver.limited.RunOutcome.Limit;
import etude.target.toolchain.Toolchain;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs under limits. Each starts a JVM, so a test takes only the targets that differ in what it checks. */
class LimitedRunTest {
    /** The time limit is so long that even a slow machine reaches the other limits first. */
    private static final RunLimits PATIENT = RunLimits.DEFAULT.withTime(Duration.ofMinutes(5));

    private static final String DEPTH =
            "function main(n: integer): integer\n  if n = 0 then 0 else 1 + main(n - 1) / 1";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Streams streams = new Streams(InputStream.nullInputStream(), out, err);

    private RunOutcome run(String name, String text, TargetMachine target, RunLimits limits, String... arguments)
            throws DriverException {
        assumeRuns(target);
        Options options = Options.DEFAULT.withTarget(target).withOptimization(false);
        return LimitedRun.perform(Compilation.of(Source.of(name, text)), List.of(arguments), streams, options, limits);
    }

    private static void assumeRuns(TargetMachine target) {
        assumeTrue(target != TargetMachine.X86_64 || Toolchain.hostIsX86Linux(), "needs an x86-64 Linux");
        assumeTrue(target != TargetMachine.LLVM || Toolchain.hasClang(), "needs clang");
    }

    @ParameterizedTest
    @EnumSource(TargetMachine.class)
    void aProgramWithinItsLimitsRunsToItsEnd(TargetMachine target) throws Exception {
        RunOutcome outcome = run("a.kln", DEPTH, target, PATIENT.withOutputBytes(3), "42");
        assertThat(out.toString(UTF_8)).isEqualTo("42\n");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.exceeded()).isEmpty();
    }

    @Test
    void inputArrivesAndAnErrorIsReported() throws Exception {
        streams = new Streams(new ByteArrayInputStream("7\n0\n".getBytes(UTF_8)), out, err);
        RunOutcome outcome = run("a.hy", "print_int(read_int()); 1 / read_int()", TargetMachine.JVM, PATIENT);
        assertThat(out.toString(UTF_8)).isEqualTo("7\n");
        assertThat(err.toString(UTF_8)).startsWith("a.hy:1:").contains("division by zero");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.exceeded()).isEmpty();
    }

    @Test
    void timeEndsAWaitForInput() throws Exception {
        CompletableFuture<Thread> reader = new CompletableFuture<>();
        InputStream silent = new PipedInputStream(new PipedOutputStream()) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
                reader.complete(Thread.currentThread());
                return super.read(bytes, offset, length);
            }
        };
        streams = new Streams(silent, out, err);
        RunOutcome outcome = run("a.hy", "read_int()", TargetMachine.JVM, PATIENT.withTime(Duration.ofMillis(700)));
        assertThat(outcome.exceeded()).contains(Limit.TIME);
        assertThat(reader.get().isAlive()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"JVM", "X86_64"})
    void outputIsCutExactlyAtTheLimit(TargetMachine target) throws Exception {
        RunOutcome outcome = run("a.hy", "while true do print_int(123)", target, PATIENT.withOutputBytes(10));
        assertThat(out.toString(UTF_8)).isEqualTo("123\n123\n12");
        assertThat(outcome.exceeded()).contains(Limit.OUTPUT);
    }

    @ParameterizedTest
    @EnumSource(names = {"X86_64", "LLVM"})
    void deadArraysInOneFunctionDoNotFillTheMemory(TargetMachine target) throws Exception {
        String step = "a = Array<Int>(2000000) { 0 }; note = note + note.length; print(a[note.length])\n";
        String text = "var note = \"\"\nfun main() { var a = Array<Int>(0) { 0 }\n" + step.repeat(12) + "}";
        RunOutcome outcome = run("a.kt", text, target, PATIENT.withMemoryBytes(100 << 20));
        assertThat(outcome.exceeded()).isEmpty();
        assertThat(out.toString(UTF_8)).isEqualTo("0".repeat(12));
    }

    /** Not on {@code llvm}, where clang may leave a dead address in a saved register of each frame. */
    @ParameterizedTest
    @EnumSource(names = {"INTERP", "JVM", "X86_64"})
    void deadArraysOfCallersDoNotFillTheMemory(TargetMachine target) throws Exception {
        String text = """
                var note = ""
                fun down(k: Int): Int {
                    if (k == 0) { return 0 }
                    var a = Array<Int>(2000000) { 0 }
                    note = "k" + k
                    for (i in 0..2) { note = note + a[i] }
                    return down(k - 1) - note.length
                }
                fun main() { println(down(20)) }
                """;
        RunOutcome outcome = run("a.kt", text, target, PATIENT.withMemoryBytes(128 << 20));
        assertThat(outcome.exceeded()).isEmpty();
        assertThat(out.toString(UTF_8)).isEqualTo("-100\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERP", "JVM", "X86_64"})
    void memoryEndsAProgramThatWouldFitTheMachine(TargetMachine target) throws Exception {
        String doubling = """
                fun main() {
                    var text: String = "x"
                    for (i in 1..27) {
                        text = text + text
                    }
                    println(text.length)
                }
                """;
        RunOutcome outcome = run("a.kt", doubling, target, PATIENT.withMemoryBytes(16 << 20));
        assertThat(outcome.exceeded()).contains(Limit.MEMORY);
        assertThat(err.toString(UTF_8)).isEqualTo("a.kt: runtime error: out of memory\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERP", "JVM"})
    void aMillionNestedCallsFit(TargetMachine target) throws Exception {
        run("a.kln", DEPTH, target, PATIENT, "1000000");
        assertThat(out.toString(UTF_8)).isEqualTo("1000000\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERP", "JVM"})
    void endlessRecursionOverflowsTheStackHoweverSmallTheHeap(TargetMachine target) throws Exception {
        RunOutcome outcome = run("a.kln", DEPTH, target, PATIENT.withMemoryBytes(16 << 20), "-1");
        assertThat(err.toString(UTF_8)).isEqualTo("a.kln: runtime error: stack overflow\n");
        assertThat(outcome.exceeded()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"JVM", "X86_64"})
    void anEndlessLoopShowsItsOutputAndIsStoppedByAnInterrupt(TargetMachine target) {
        assumeRuns(target);
        CompletableFuture<String> printed = new CompletableFuture<>();
        OutputStream watched = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                printed.complete(toString(UTF_8));
            }
        };
        streams = new Streams(InputStream.nullInputStream(), watched, err);
        FutureTask<RunOutcome> task = new FutureTask<>(() -> {
            try {
                return run("a.kt", "fun main() {\n print(\"7\")\n while (true) {}\n}\n", target, PATIENT);
            } finally {
                printed.complete("nothing");
            }
        });
        Thread caller = new Thread(task);
        caller.start();
        assertThat(printed.join()).isEqualTo("7");
        List<ProcessHandle> family = ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("-XX:+DisplayVMOutputToStderr"))
                .toList();

        caller.interrupt();
        assertThatThrownBy(task::get).hasCauseInstanceOf(CancellationException.class);
        assertThat(family).anyMatch(child -> !child.isAlive());
    }

    @Test
    void aRefusalIsAnExceptionAsWithoutLimits() {
        assertThatThrownBy(() -> run("a.kt", "fun main() {}", TargetMachine.TM, PATIENT))
                .isExactlyInstanceOf(DriverException.class)
                .hasMessageContaining("which the tm target lacks");
        assertThatThrownBy(() -> run("a.hy", "1 +", TargetMachine.JVM, PATIENT)).isInstanceOf(RejectedException.class);
    }
}
