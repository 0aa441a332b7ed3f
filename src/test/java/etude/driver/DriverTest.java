package etude.driver;

import static org.assertj.core.api.Assertions.assertThat;

import etude.front.Analysis;
import etude.front.LanguageOptions;
import etude.ir.Function;
import etude.ir.Program;
import etude.ir.text.IrPrinter;
import etude.opt.Pipeline;
import etude.source.SourceFile;
import org.junit.jupiter.api.Test;

class DriverTest {
    private static final SourceFile SOURCE = new SourceFile("a.hy", "fun f(n: Int): Int { n * 7 } f(6)");
    private final Analysis analysis = SourceLanguage.HY.frontEnd().analyse(SOURCE, LanguageOptions.DEFAULT);

    private String compile(Options options, int maxOptimizedSize) throws DriverException {
        Program program = Job.perform(
                SOURCE,
                job -> new Driver(analysis, Dialect.DEFAULT, job, options, maxOptimizedSize)
                        .compile(Pipeline.PASSES, "the test"));
        return IrPrinter.print(program).text();
    }

    @Test
    void aProgramAboveTheSizeLimitGetsOnlyTheRequiredPasses() throws DriverException {
        int size =
                analysis.lower().functions().stream().mapToInt(Function::size).sum();
        String unoptimized = compile(Options.DEFAULT.withOptimization(false), size);

        assertThat(compile(Options.DEFAULT, size)).contains("42");
        assertThat(compile(Options.DEFAULT, size - 1)).doesNotContain("42").isEqualTo(unoptimized);
    }
}
