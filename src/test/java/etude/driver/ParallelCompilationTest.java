package etude.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.front.LanguageOptions;
import etude.ir.CostModel;
import etude.ir.Program;
import etude.ir.Workers;
import etude.opt.Pass;
import etude.opt.PassFailure;
import etude.opt.Pipeline;
import etude.source.SourceFile;
import etude.target.x86.X86Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several threads and fused passes give the same bytes as one thread that runs one pass at a time. */
class ParallelCompilationTest {
    private static final List<Pass> PASSES = Pipeline.payingUnder(CostModel.CYCLES, Pipeline.PASSES);

    @ParameterizedTest
    @ValueSource(strings = {"bench/kernels/k0/ledger.kt", "bench/kernels/k0/fft.kt", "bench/kernels/ek/billiards.ek"})
    void aRealProgramGivesTheSameCodeAndRemarks(String file) throws IOException {
        assertSameOutput(new SourceFile(file, Files.readString(Path.of(file))));
    }

    @Test
    void callersSeeTheSameClobbersOfTheirCallees() {
        assertSameOutput(functions(60));
    }

    @Test
    void onlyALargeProgramGetsWorkers() throws DriverException {
        assertThat(hasWorkers(functions(10))).isFalse();
        assertThat(hasWorkers(functions(Driver.MIN_PARALLEL_SIZE / 10))).isTrue();
    }

    @Test
    void aCrashInAFusedRowNamesItsOwnPass() {
        Program program = lower(functions(10));
        program.setWorkers(new Workers(4, Thread::new));
        program.functions().get(5).entry().takeInstructions();
        List<Pass> fused = Pipeline.fused(
                PASSES.stream().filter(pass -> pass.name().startsWith("early-")).toList());
        assertThat(fused).hasSize(1);
        assertThatThrownBy(() -> Pipeline.run(program, fused, true, pass -> {}))
                .isInstanceOfSatisfying(
                        PassFailure.class, crash -> assertThat(crash.pass()).isEqualTo("early-dead-code"));
    }

    /** Each function calls two earlier ones, and every fourth also the next, with which it is mutually recursive. */
    private static SourceFile functions(int count) {
        StringBuilder text = new StringBuilder("fun f0(a: Int): Int { a }\n");
        for (int i = 1; i < count; i++) {
            int first = i % 4 == 0 && i + 1 < count ? i + 1 : i / 2;
            text.append("fun f" + i + "(a: Int): Int { var b = a; while b % 7 != 0 do { b = b / 3 + " + i + "; }")
                    .append(" if b < 5 then b else f" + first + "(b) * a + f" + (i - 1) + "(b - 1) }\n");
        }
        return new SourceFile("a.hy", text + "f" + (count - 1) + "(read_int())");
    }

    private static boolean hasWorkers(SourceFile source) throws DriverException {
        Plan plan = Plan.upTo(List.of(), new X86Target(), Options.DEFAULT);
        return new Driver(source, SourceLanguage.HY.frontEnd(), LanguageOptions.DEFAULT, Driver.MAX_OPTIMIZED_SIZE)
                .compile(plan, "the test", program -> program.workers() != null);
    }

    private static void assertSameOutput(SourceFile source) {
        Program parallel = lower(source);
        parallel.setWorkers(new Workers(4, Thread::new));
        assertThat(output(parallel, Pipeline.fused(PASSES))).isEqualTo(output(lower(source), PASSES));
    }

    private static Program lower(SourceFile source) {
        return SourceLanguage.ofFile(source.name())
                .orElseThrow()
                .frontEnd()
                .analyse(source, LanguageOptions.DEFAULT)
                .lower();
    }

    private static String output(Program program, List<Pass> passes) {
        Pipeline.run(program, passes, true, pass -> {});
        return new X86Target().emit(program).text() + program.remarks();
    }
}
