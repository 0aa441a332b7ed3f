package etude.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import etude.ir.ArrayType;
import etude.runtime.Operations;
import etude.target.Outcome;
import etude.target.toolchain.NativeCode;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A program runs out of stack or memory at about the same point, whether or not it is optimized. */
class ExhaustionTest {
    private static Outcome run(String name, String text, Options options, String... arguments) throws DriverException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Compilation.of(Source.of(name, text))
                .run(List.of(arguments), new Streams(InputStream.nullInputStream(), out, err), options);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** An expression that keeps some quotients live while it evaluates {@code last}. */
    private static String keeping(int values, String last) {
        return values == 0 ? last : "x / " + (values + 1) + " - (" + keeping(values - 1, last) + ")";
    }

    private static String helper(String name, String body) {
        return "function " + name + "(x: integer): integer " + body + "\n";
    }

    private static String level(String name, String body) {
        return "function " + name + "(n: integer, x: integer): integer print(n) " + body + "\n";
    }

    static Stream<Arguments> recursions() {
        String direct = level("f", "if n = x then h0(x) else f(n + 1, x) - n");
        String mutual = level("f", "if n = x then h0(x) else g(n + 1, x) - n") + level("g", "f(n + 1, x) - n");
        String large = helper("h0", keeping(30, "x"));
        StringBuilder chain = new StringBuilder(helper("h12", "x"));
        for (int i = 0; i < 12; i++) {
            chain.append(helper("h" + i, keeping(4, "h" + (i + 1) + "(x + 1)")));
        }
        return Stream.of(
                arguments("a large callee", direct + large),
                arguments("mutual recursion", mutual + large),
                arguments("a chain of small callees", direct + chain));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("recursions")
    void optimizingKeepsTheDepthOfARecursion(String shape, String functions) throws DriverException {
        String text = "function main(x: integer): integer f(0, x)\n" + functions;
        Options tm = Options.DEFAULT.withTarget(TargetMachine.TM).withMemory(1024);
        long plain = run("a.kln", text, tm.withOptimization(false), "-1")
                .stdout()
                .lines()
                .count();
        long optimized = run("a.kln", text, tm, "-1").stdout().lines().count();
        assertThat(plain).as(shape).isGreaterThan(200);
        assertThat(optimized).as(shape).isGreaterThan(plain * 3 / 4);
    }

    private static String optimizedIr(String name, String text) throws DriverException {
        return Compilation.of(Source.of(name, text))
                .emit(Stage.ASM, Options.DEFAULT.withTarget(TargetMachine.INTERP))
                .text();
    }

    @Test
    void aSmallHelperIsStillInlinedIntoARecursion() throws DriverException {
        String text = "function main(x: integer): integer f(0, x)\n"
                + level("f", "if n = x then 0 else f(n + 1, x) - helper(n)")
                + helper("helper", keeping(3, "x"));
        assertThat(optimizedIr("a.kln", text)).contains("call @f").doesNotContain("call @helper");
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERP", "JVM", "X86_64", "LLVM"})
    void anArrayAboveTheLimitFailsEvenIfItIsNotUsed(TargetMachine target) throws DriverException {
        NativeCode.assumeAvailableIfNative(target);
        String text = "fun main(args: Array<String>) { println(Array<Boolean>(args[0].toInt()) { false }.size) }";
        Options options = Options.DEFAULT.withTarget(target);
        Outcome failure = new Outcome(3, "", "a.kt:1:41: runtime error: out of memory\n");
        assertThat(run("a.kt", text, options, "2000000001")).isEqualTo(failure);
        assertThat(run("a.kt", text, options.withOptimization(false), "2000000001"))
                .isEqualTo(failure);
        assertThat(run("a.kt", text, options, "2000000000")).isEqualTo(Outcome.success("2000000000\n"));
    }

    @Test
    void aStringAboveTheLimitFailsEvenIfItIsNotUsed() throws DriverException {
        String text =
                "fun main() { var s = \"x\"\n for (i in 1..21) { s = s + s }\n var t = \"" + "$s".repeat(1000) + "\" }";
        Outcome outcome = run("a.kt", text, Options.DEFAULT.withTarget(TargetMachine.INTERP));
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.stderr()).startsWith("a.kt:3:").endsWith("runtime error: out of memory\n");
    }

    @Test
    void bothRunTimeLibrariesHaveTheLimitOfTheIr() throws Exception {
        assertThat(Operations.MAX_LENGTH).isEqualTo(ArrayType.MAX_LENGTH);
        assertThat(Files.readString(Path.of("src/main/resources/etude/runtime/internal.h")))
                .contains("MAX_LENGTH = " + ArrayType.MAX_LENGTH + " ");
    }

    @Test
    void aLongFunctionRecursesDeeplyInTheInterpreter() throws DriverException {
        String text = "fun f(n: Int): Int { var x = n; if n < 0 then { " + "x = x * 3 + n / 7; ".repeat(3300)
                + "} if n == 0 then 0 else f(n - 1) + x } print_int(f(10000));";
        Options options = Options.DEFAULT.withTarget(TargetMachine.INTERP).withOptimization(false);
        assertThat(run("a.hy", text, options)).isEqualTo(Outcome.success("50005000\n"));
    }
}
