package etude.front;

import static etude.front.FrontEnds.EK;
import static etude.front.FrontEnds.HY;
import static etude.front.FrontEnds.KLEIN;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.verify.Verifier;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nesting has a limit, and flat things have none. */
class LimitsTest {
    private static final String MAIN = "function main(n: integer): integer ";

    /** The errors of a program; one without any is lowered as well. */
    static List<Diagnostic> compile(FrontEnd language, String text) throws ExecutionException, InterruptedException {
        return onDeepStack(() -> {
            Analysis analysis = FrontEnds.analyse(language, text);
            if (analysis.isAccepted()) {
                Verifier.verify(analysis.lower());
            }
            return FrontEnds.errors(analysis);
        });
    }

    /** Deep nesting needs a deep stack, as the driver gives it. */
    private static <T> T onDeepStack(Callable<T> work) throws ExecutionException, InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "deep", 1L << 29).start();
        return task.get();
    }

    static String times(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "klein, (, )",
        "klein, -(, )",
        "klein, main(, )",
        "klein, 'if n < 0 then ', ' else 1'",
        "hy, {, }",
        "hy, '- ', ''",
        "hy, 'while n < 0 do { ', ' }'",
        "hy, 'n + (', )"
    })
    void tenThousandLevelsFitAndOneMoreIsOneError(String name, String opening, String closing) throws Exception {
        FrontEnd language = name.equals("hy") ? HY : KLEIN;
        String start = name.equals("hy") ? "var n = 1; " : MAIN;
        assertThat(compile(language, start + opening.repeat(10_000) + "n" + closing.repeat(10_000)))
                .isEmpty();
        assertThat(compile(language, start + opening.repeat(10_001) + "n" + closing.repeat(10_001)))
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.code()).isEqualTo(Code.NESTING_TOO_DEEP);
                    assertThat(error.message()).contains("10,000");
                });
    }

    /** The {@code @} is a lexical error, so it would be reported if the lexer came to it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            klein  | function main(): integer later() | + 1 | +
            hy     | later()                          | + 1 | +
            k0     | fun main() { later()             | + 1 | +
            ek     | def int run() { 1                | + 1 | +
            simple | int main() { later()             | ; 1 | ;
            """)
    void theTextBehindTooDeepANestingIsScannedOnlyForTheTools(String name, String start, String filler, String joint)
            throws Exception {
        String text = start + filler.repeat(20_000) + joint + "(".repeat(11_000) + " @";
        Analysis analysis = onDeepStack(() -> FrontEnds.analyse(FrontEnds.named(name), text));

        assertThat(analysis.diagnostics()).map(Diagnostic::code).containsExactly(Code.NESTING_TOO_DEEP);
        assertThat(analysis.lexicalErrors()).map(Diagnostic::code).containsExactly(Code.STRAY_CHARACTER);
        assertThat(analysis.tokens()).last().matches(token -> token.span().end() == text.length());
    }

    @Test
    void chainsOfOperatorsAreFlat() throws Exception {
        assertThat(compile(KLEIN, MAIN + "n" + " + 1".repeat(100_000))).isEmpty();
        assertThat(compile(HY, "var b = true; b" + " and b".repeat(20_000))).isEmpty();
        assertThat(compile(HY, "var n = 1; " + "n = ".repeat(20_000) + "2")).isEmpty();
    }

    /** Recursion down a chain would overflow the ordinary stack that this test runs on. */
    @Test
    void chainsOfArithmeticTakeNoStack() {
        Map<FrontEnd, String> programs = Map.of(
                KLEIN,
                MAIN + "n" + "+n".repeat(50_000),
                HY,
                "var n = 1; n" + "+n".repeat(50_000),
                EK,
                ek("$n = $n" + "+$n".repeat(50_000) + ";"),
                FrontEnds.K0,
                "fun main() { var n = 1\n n = n" + "+n".repeat(50_000) + " }");
        programs.forEach((language, text) -> assertThat(
                        FrontEnds.analyse(language, text).lower().functions())
                .anyMatch(function -> function.size() > 50_000));
    }

    @Test
    void chainsOfElseIfAreFlat() throws Exception {
        assertThat(compile(KLEIN, MAIN + times(20_000, i -> "if n = " + i + " then 1 else ") + "0"))
                .isEmpty();
        assertThat(compile(HY, "var n = 1; " + times(20_000, i -> "if n == " + i + " then n = 0 else ") + "0; n"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'if ($n) ', '$n;', ''", "'while ($n) { ', '', }", "'[int] ', '$n;', ''"})
    void ekStopsAtTheSameDepth(String opening, String core, String closing) throws Exception {
        // The function's own braces are one level.
        IntFunction<String> nested = depth -> ek(opening.repeat(depth) + core + closing.repeat(depth));
        assertThat(compile(EK, nested.apply(9_999))).isEmpty();
        assertThat(compile(EK, nested.apply(10_001))).map(Diagnostic::code).containsExactly(Code.NESTING_TOO_DEEP);
    }

    @Test
    void ekChainsAreFlat() throws Exception {
        assertThat(compile(EK, ek("$n = " + "1 + ".repeat(50_000) + "$n" + " + 1".repeat(50_000) + ";")))
                .isEmpty();
        assertThat(compile(EK, ek(times(20_000, i -> "if ($n == " + i + ") $n = 0; else ") + "{}")))
                .isEmpty();
    }

    private static String ek(String statements) {
        return "def int run() { cint $n = 1; " + statements + " return $n; }";
    }

    @Test
    void k0FollowsManyVariablesThroughManyBranchesAndLoops() throws Exception {
        String variables = times(10_000, i -> "var v" + i + ": Int? = null; v" + i + " = 1\n");
        String branches = times(10_000, i -> "if (v" + i + " > 0) { v" + i + " = 2 } else ") + "{ }\n";
        String loops = "for (i in 1..v0) { ".repeat(9_990) + "v1 = v2" + " }".repeat(9_990);
        String text = "fun main() {\n" + variables + branches + loops + "\nprintln(v1 + v2)\n}";

        assertThat(compile(FrontEnds.K0, text)).map(Diagnostic::code).containsExactly(Code.MAY_BE_NULL);
    }

    @Test
    void k0JoinsAHundredThousandStrings() throws Exception {
        assertThat(compile(FrontEnds.K0, "fun main() { val s = \"\"" + " + 1".repeat(100_000) + " }"))
                .isEmpty();
    }

    @Test
    void manyErrorsAmongManyNamesStopAtTheLimit() throws Exception {
        List<Diagnostic> errors = compile(HY, times(20_000, i -> "fun name" + i + "() { mane" + i + "(); }\n"));
        assertThat(errors).hasSize(101);
        assertThat(errors.get(100).code()).isEqualTo(Code.TOO_MANY_ERRORS);
    }

    @Test
    void aFileOfNothingButErrorsIsNotReadToItsEnd() {
        Analysis analysis = FrontEnds.analyse(HY, "1 @ ".repeat(100_000));
        assertThat(analysis.diagnostics()).hasSize(101);
        assertThat(analysis.tokens()).hasSizeLessThan(10_000);
    }
}
