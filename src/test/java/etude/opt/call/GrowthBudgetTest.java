package etude.opt.call;

import static org.assertj.core.api.Assertions.assertThat;

import etude.front.LanguageOptions;
import etude.front.hy.Hy;
import etude.ir.Function;
import etude.ir.Program;
import etude.opt.Pipeline;
import etude.source.SourceFile;
import org.junit.jupiter.api.Test;

class GrowthBudgetTest {
    @Test
    void manySmallRecursiveFunctionsDoNotAllGrow() {
        StringBuilder text = new StringBuilder("var n = read_int();\n");
        for (int i = 0; i < 1_000; i++) {
            text.append("fun f#(n: Int): Int { if n < 2 then n else f#(n - 1) + f#(n - 2) } print_int(f#(n));\n"
                    .replace("#", "" + i));
        }
        Program program = new Hy()
                .analyse(new SourceFile("many.hy", text.toString()), LanguageOptions.DEFAULT)
                .lower();

        Pipeline.run(program, true, pass -> {});

        assertThat(program.functions().stream().mapToInt(Function::size).sum()).isBetween(20_000, 120_000);
    }
}
