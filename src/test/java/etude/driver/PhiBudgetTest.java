package etude.driver;

import static etude.driver.Shape.times;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.source.diagnostic.Diagnostic;
import etude.target.toolchain.NativeCode;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs whose SSA form would be quadratic keep some variables in memory, and still compute the same. */
class PhiBudgetTest {
    /** So many arms, which each assign another variable, exceed the budget. */
    private static final int ARMS = 200;

    private static final String IN_MEMORY = "new_array";

    @ParameterizedTest
    @EnumSource(names = {"ASSIGNING_ARMS", "NESTED_ASSIGNMENTS", "BREAKS"})
    void theIrGrowsLinearly(Shape shape) throws DriverException {
        assertThat(words(shape, 800)).isLessThan(5 * words(shape, 200));
    }

    /** All the variables meet at the outermost join, and the empty joins of the inner {@code if}s lead there. */
    @Test
    void jumpThreadingDoesNotMultiplyArguments() throws DriverException {
        String text = "var n = read_int();" + times(ARMS, i -> "var x" + i + " = n;") + "if n > 0 then {"
                + times(ARMS, i -> "x" + i + " = n * " + i + ";")
                + times(ARMS, i -> "if read_int() > 0 then {") + "};".repeat(ARMS) + "}; 0"
                + times(ARMS, i -> " + x" + i);
        Compilation compilation = Compilation.of(Source.of("nest.hy", text));

        assertThat(words(compilation, true)).isLessThan(2 * words(compilation, false));
    }

    private static long words(Shape shape, int size) throws DriverException {
        Compilation compilation = Compilation.of(
                Source.of("large.hy", shape.sample(Notation.HY, size).text()));
        return words(compilation, false);
    }

    private static long words(Compilation compilation, boolean optimizes) throws DriverException {
        return ir(compilation, optimizes).chars().filter(each -> each == ' ').count();
    }

    @Test
    void aFunctionWithinTheBudgetNeedsNoMemory() throws DriverException {
        String text = Shape.ASSIGNING_ARMS.sample(Notation.HY, 100).text();

        assertThat(ir(Compilation.of(Source.of("small.hy", text)), false)).doesNotContain(IN_MEMORY);
    }

    @Test
    void scalarReplacementKeepsToTheBudget() throws DriverException {
        String text = "var n = read_int();" + times(ARMS, i -> "var x" + i + " = n;")
                + times(ARMS, i -> "if n == " + i + " then { *&x" + i + " = 0; } else ") + "{ }; 0"
                + times(ARMS, i -> " + x" + i);
        Compilation compilation = Compilation.of(Source.of("cells.hy", text));

        assertThat(ir(compilation, false)).doesNotContain(IN_MEMORY);
        assertThat(ir(compilation, true)).contains(IN_MEMORY);
    }

    /** Each call doubles one variable, and reads them all after the recursive call. */
    @ParameterizedTest
    @EnumSource
    void eachCallHasItsOwnVariables(TargetMachine target) throws DriverException {
        String text = "int f(int n) {" + times(ARMS, i -> "int x" + i + " := (n + " + i + ");") + "int sum := 0;"
                + times(ARMS, i -> "if (n == " + i + ") then { x" + i + " := (x" + i + " * 2) } else {") + "skip"
                + "}".repeat(ARMS) + "; if (n < " + ARMS + ") then { sum := f((n + 1)) } else { skip };"
                + times(ARMS, i -> "sum := (sum + x" + i + ");") + "sum } int main() { f(0) }";
        int sum = 0;
        for (int n = 0; n <= ARMS; n++) {
            for (int i = 0; i < ARMS; i++) {
                sum += (n + i) * (n == i ? 2 : 1);
            }
        }
        Dialect dialect = Dialect.DEFAULT.withEdition("2022");

        assertThat(output(Compilation.of(Source.of("calls.simp", text), dialect), target))
                .endsWith("\n" + sum + "\n");
    }

    /** The arms of the numbers use up the budget, so that the variables of the other types are in memory. */
    @ParameterizedTest
    @ValueSource(strings = {"jvm", "x86-64"})
    void variablesOfEachTypeKeepTheirValues(String target) throws DriverException {
        String text = "fun main() {\n" + times(ARMS, i -> "var x" + i + ": Int = 0\n")
                + """
                var s: String = "a"; var d: Double = 0.5; var b: Boolean = false; var o: Int? = null
                for (n in 0..%d) { when (n) {
                %selse -> { println(0%s); s += n; d = d * 3.0; b = !b; o = n }
                } }
                println("$s $d $b $o") }
                """.formatted(ARMS, times(ARMS, i -> i + " -> x" + i + "++\n"), times(ARMS, i -> " + x" + i));
        Compilation compilation = Compilation.of(Source.of("types.kt", text));

        assertThat(ir(compilation, false)).contains("[string] = new_array", "[f64] = new_array", "[bool] = new_array");
        assertThat(output(compilation, TargetMachine.named(target))).isEqualTo("200\na200 1.5 true 200\n");
    }

    private static String ir(Compilation compilation, boolean optimizes) throws DriverException {
        assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
        return compilation
                .emit(Stage.IR, Options.DEFAULT.withOptimization(optimizes))
                .text();
    }

    private static String output(Compilation compilation, TargetMachine target) throws DriverException {
        NativeCode.assumeAvailableIfNative(target);
        assertThat(ir(compilation, false)).contains(IN_MEMORY);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), out, out);
        Options options = Options.DEFAULT.withTarget(target).withOptimization(false);
        compilation.run(List.of(), streams, target == TargetMachine.TM ? options.withMemory(100_000) : options);
        return out.toString(UTF_8);
    }
}
