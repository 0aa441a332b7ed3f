package etude.front;

import static etude.front.FrontEnds.SIMPLE;
import static etude.front.FrontEnds.analyse;
import static etude.front.LimitsTest.compile;
import static etude.front.LimitsTest.times;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the conformance suite of simple cannot show: its tokens, its tree, its IR and its limits. */
class SimpleTest {
    private static final LanguageOptions LATER = new LanguageOptions(false, Optional.of("2022"), false);

    private static String program(String body) {
        return "int main() { 0 } int f(int n) { " + body + " }";
    }

    @ParameterizedTest
    @CsvSource({
        "(()), ( ( ) )",
        "65x, 65 x",
        "65if;, 65 if ;",
        "iff, iff",
        "===, == =",
        "007, 0 0 7",
        "(n-1), ( n - 1 )"
    })
    void theLongestTokenWins(String text, String tokens) {
        Analysis analysis = analyse(SIMPLE, text);
        assertThat(analysis.tokens())
                .map(token -> analysis.source().text(token.span()))
                .containsExactly(tokens.split(" "));
    }

    @Test
    void theTreeKeepsEveryBlock() {
        Analysis analysis =
                analyse(SIMPLE, "int main() { if (1 < 2) then { { 3 } } else { if b then { skip } else { f() } } }");
        assertThat(AnalysisTest.outline(analysis.tree()))
                .isEqualTo("(Program (Function main (Type int) (Block (If (Binary < (IntLiteral 1) (IntLiteral 2))"
                        + " (Block (Block (IntLiteral 3))) (Block (If (Name b) (Block (Skip)) (Block (Call f))))))))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int x := 1; x",
                "-n",
                "(n * -1)",
                "print n; 0",
                "print (n + 1); 0",
                "print(n); 0",
                "space; 0",
                "if false then { 1 } else { 0 }",
                "((n < 1) | (n > 1)); 0",
                "~(n < 1); 0"
            })
    void eachLaterFeatureIsOneErrorThatNamesTheSwitch(String body) {
        assertNamesSwitch(analyse(SIMPLE, program(body)), "2022");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bool g(bool p) { (p || p) }",
                "int g(int true) { (true + 1) }",
                "int g(int main) { main }",
                "int print() { print() }"
            })
    void eachFirstEditionFeatureIsOneErrorThatNamesTheSwitch(String function) {
        String text = "int main() { 0 } " + function;
        assertThat(analyse(SIMPLE, text).isAccepted()).isTrue();
        assertNamesSwitch(analyse(SIMPLE, text, LATER), "2021");
    }

    private static void assertNamesSwitch(Analysis analysis, String edition) {
        assertThat(analysis.diagnostics()).hasSize(1);
        assertThat(analysis.diagnostics().get(0).help())
                .anyMatch(help -> help.text().contains("--edition " + edition));
    }

    @Test
    void theIrNeedsNothingButWords() {
        Path example = Path.of("examples/edition-2022/factors.simp");
        assertThat(analyse(SIMPLE, FrontEnds.read(example), LATER).lower().functions())
                .flatMap(Function::instructions)
                .map(Instruction::type)
                .containsOnly(Primitive.I32, Primitive.BOOL, Primitive.VOID);
    }

    @ParameterizedTest
    @CsvSource({"{, }", "'{ skip; ', }", "(, ' + 1)'", "f(, )", "'if { ', '; 1 } then { n } else { n }'"})
    void nestingBeyondTheLimitIsOneError(String opening, String closing) throws Exception {
        assertThat(compile(SIMPLE, program(opening.repeat(10_001) + "n" + closing.repeat(10_001))))
                .map(Diagnostic::code)
                .containsExactly(Code.NESTING_TOO_DEEP);
    }

    @ParameterizedTest
    @CsvSource({"{, }", "(, ' + 1)'", "f(, )"})
    void tenThousandLevelsFit(String opening, String closing) throws Exception {
        assertThat(compile(SIMPLE, program(opening.repeat(10_000) + "n" + closing.repeat(10_000))))
                .isEmpty();
    }

    @Test
    void chainsOfElseIfAreFlat() throws Exception {
        String arms = times(20_000, i -> "if (n == " + i + ") then { 1 } else { ");
        assertThat(compile(SIMPLE, program(arms + "0" + " }".repeat(20_000)))).isEmpty();
    }
}
