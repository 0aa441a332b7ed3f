package etude.target.interp;

import static org.assertj.core.api.Assertions.assertThat;

import etude.front.LanguageOptions;
import etude.front.k0.K0;
import etude.ir.Program;
import etude.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameLayoutTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = x * 3 + n",
                "if (x > n) { x = x - 1 } else { x = x + n }",
                "if (x + 1 < n) { x = x + 2 } else { return x }",
                "for (i in x..n) { x = x + i }",
                "while (x < n) { if (x == 5) { break }\n x = x + 1 }"
            })
    void aFrameDoesNotGrowWithTheLengthOfItsFunction(String statement) {
        String statements = (statement + "\n").repeat(300);
        String text = "fun f(n: Int): Int { var x = n\n" + statements + "while (x < n) {\n" + statements
                + "}\n return x }\nfun main() { println(f(1)) }";
        Program program = new K0()
                .analyse(new SourceFile("a.kt", text), LanguageOptions.DEFAULT)
                .lower();
        assertThat(program.functions())
                .allSatisfy(
                        function -> assertThat(new FrameLayout(function).size()).isLessThan(12));
    }
}
