package etude.target.llvm;

import static org.assertj.core.api.Assertions.assertThat;

import etude.front.LanguageOptions;
import etude.front.hy.Hy;
import etude.ir.Program;
import etude.source.SourceFile;
import org.junit.jupiter.api.Test;

class OptimizationLevelTest {
    private static Program program(String statements) {
        SourceFile source = new SourceFile("test.hy", "var n = read_int(); " + statements);
        return new Hy().analyse(source, LanguageOptions.DEFAULT).lower();
    }

    private static Program loops(int depth) {
        return program("while n < 2 do ".repeat(depth) + "n = n + 1");
    }

    @Test
    void aDeepNestOfLoopsIsNotOptimizedButTheRestOfItsProgramIs() {
        assertThat(OptimizationLevel.optimizes(loops(50).entry())).isTrue();
        assertThat(OptimizationLevel.optimizes(loops(51).entry())).isFalse();
        assertThat(OptimizationLevel.optimizes(loops(51))).isTrue();
    }

    @Test
    void aHugeFunctionTurnsOffTheOptimizerForTheWholeModule() {
        assertThat(OptimizationLevel.optimizes(program("n" + "+n".repeat(12_000))))
                .isTrue();
        assertThat(OptimizationLevel.optimizes(program("n" + "+n".repeat(16_000))))
                .isFalse();
    }
}
