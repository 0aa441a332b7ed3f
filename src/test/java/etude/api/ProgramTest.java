package etude.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.api.Diagnostic.Severity;
import etude.api.RunResult.Limit;
import etude.driver.SourceLanguage;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as its users see it. */
class ProgramTest {
    private static final CompileOptions JVM = CompileOptions.DEFAULT.withTarget(Target.named("jvm"));
    private static final CompileOptions TM = CompileOptions.DEFAULT.withTarget(Target.named("tm"));
    private static final RunOptions PATIENT = RunOptions.DEFAULT.withTimeLimit(Duration.ofMinutes(2));

    private static Program hy(String text) throws EtudeException {
        return Analyser.DEFAULT.analyse("a.hy", text);
    }

    private static Program example(String name) throws EtudeException {
        return Analyser.DEFAULT.analyse(Path.of("examples", name));
    }

    @Test
    void languagesAndTargetsAreListedAndNamed() {
        assertThat(Language.all())
                .hasSameSizeAs(SourceLanguage.values())
                .allMatch(each -> Language.named(each.name()).equals(each))
                .allMatch(each ->
                        Language.ofFile("a" + each.extension()).orElseThrow().equals(each));
        assertThat(Target.all()).contains(Target.named("X86-64")).doesNotHaveDuplicates();
        assertThat(Language.named("klein").targets()).contains(Target.named("tm"));
        assertThat(Language.named("hy").targets()).doesNotContain(Target.named("tm"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Language.named("c"))
                .withMessageContaining("klein");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Target.named("arm"))
                .withMessageContaining("jvm");
    }

    @Test
    void theLanguageComesFromTheExtensionUnlessItIsGiven() throws EtudeException {
        Analyser klein = Analyser.DEFAULT.withLanguage(Language.named("klein"));
        assertThat(hy("1").language().name()).isEqualTo("hy");
        assertThat(klein.analyse("a.hy", "function main(): integer 1").isAccepted())
                .isTrue();
        assertThatExceptionOfType(EtudeException.class)
                .isThrownBy(() -> Analyser.DEFAULT.analyse("a.txt", "1"))
                .withMessageContaining("cannot tell the language of a.txt");
    }

    @Test
    void theEditionAndTheStrictModeReachTheFrontEnd() {
        assertThatThrownBy(() -> Analyser.DEFAULT.withEdition("1999").analyse("a.simp", ""))
                .hasMessageContaining("2021, 2022");
        assertThatThrownBy(() -> Analyser.DEFAULT.withStrictMode(true).analyse("a.hy", "1"))
                .hasMessageContaining("no strict mode");
    }

    @Test
    void anUnreadableSourceIsAnException(@TempDir Path folder) {
        assertThatExceptionOfType(EtudeException.class)
                .isThrownBy(() -> Analyser.DEFAULT.analyse(folder.resolve("none.hy")))
                .withCauseInstanceOf(NoSuchFileException.class);
        assertThatThrownBy(() -> hy(" ".repeat((16 << 20) + 1))).hasMessageContaining("16 MiB");
    }

    @Test
    void aDiagnosticIsDataWhoseEditFixesTheProgram() throws EtudeException {
        Program program = hy("\uFEFFvar price = 20; # \uD83D\uDE00\r\n40 + 2 * prise");
        Diagnostic error = program.diagnostics().get(0);
        assertThat(error.severity()).isEqualTo(Severity.ERROR);
        assertThat(error.code()).isEqualTo("undefined-name");
        assertThat(error.primary().range()).hasToString("2:10-2:15");
        assertThat(error).hasToString("a.hy:2:10: error: " + error.message());
        assertThat(error.render()).contains("^^^^^", error.help().get(0).text());

        Diagnostic.Edit edit = error.help().get(0).edits().get(0);
        assertThat(edit.range()).isEqualTo(error.primary().range());
        StringBuilder mended = new StringBuilder(program.text())
                .replace(edit.range().start().index(), edit.range().end().index(), edit.replacement());
        assertThat(hy(mended.toString()).diagnostics()).isEmpty();
    }

    @Test
    void warningsAndSecondaryLabelsAreThere() throws EtudeException {
        assertThat(hy("var n = 1; 2").diagnostics())
                .extracting(Diagnostic::severity)
                .containsExactly(Severity.WARNING);
        Diagnostic.Label label =
                hy("fun f(): Int { 1 }\nf(2)").diagnostics().get(0).secondary().get(0);
        assertThat(label.range()).hasToString("1:5-1:6");
        assertThat(label.text()).startsWith("declared here");
    }

    @Test
    void aRejectedProgramHasOnlyItsEarlyStages(@TempDir Path folder) throws EtudeException {
        Program program = hy("1 + true");
        assertThat(program.emit(Stage.TOKENS)).contains("true");
        assertThatThrownBy(() -> program.emit(Stage.IR)).isInstanceOf(RejectedProgramException.class);
        assertThatThrownBy(() -> program.run(PATIENT)).isInstanceOf(RejectedProgramException.class);
        assertThatThrownBy(() -> program.build(folder.resolve("a"))).isInstanceOf(RejectedProgramException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theOptionsChooseTheLevelAndTheTarget(@TempDir Path folder) throws EtudeException {
        assertThat(hy("var n = 6; n * 7").emit(Stage.IR)).contains("42");
        assertThat(hy("var n = 6; n * 7").emit(Stage.IR, JVM.withOptimization(false)))
                .doesNotContain("42");
        Program euclid = example("euclid.kln");
        euclid.build(folder.resolve("gcd.tm"), TM);
        assertThat(folder.resolve("gcd.tm")).hasContent(euclid.emit(Stage.ASM, TM));
        assertThatThrownBy(() -> hy("1").emit(Stage.ASM, TM)).isExactlyInstanceOf(EtudeException.class);
    }

    @Test
    void aTargetsWarningReachesTheListener() throws EtudeException {
        List<String> warnings = new ArrayList<>();
        Analyser.DEFAULT
                .analyse("a.kln", "function main(n: integer): integer " + "print(n) ".repeat(1100) + "n")
                .emit(Stage.ASM, TM.withWarningListener(warnings::add));
        assertThat(warnings).singleElement().asString().startsWith("a.kln: warning:");
    }

    @Test
    void aRunTimeErrorIsAResult() throws EtudeException {
        RunResult result = hy("print_int(read_int());\n1 / read_int()").run(PATIENT.withInput("7\n0\n"));
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.output()).isEqualTo("7\n");
        assertThat(result.errorOutput()).startsWith("a.hy:2:").contains("runtime error");
        assertThat(result.exceededLimit()).isEmpty();
    }

    @Test
    void soAreWrongArguments() throws EtudeException {
        RunResult result = example("euclid.kln").run(PATIENT.withArguments(List.of("1")));
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.errorOutput()).contains("argument");
    }

    @Test
    void soIsAnExceededLimit() throws EtudeException {
        Program endless = hy("while true do print_int(1)");
        RunResult cut = endless.run(PATIENT.withOutputLimit(5));
        assertThat(cut.exceededLimit()).contains(Limit.OUTPUT);
        assertThat(cut.output()).isEqualTo("1\n1\n1");
        assertThat(endless.run(PATIENT.withTimeLimit(Duration.ZERO)).exceededLimit())
                .contains(Limit.TIME);
        assertThatIllegalArgumentException().isThrownBy(() -> PATIENT.withMemoryLimit(-1));
    }

    @Test
    void anInterruptCancelsACall() throws EtudeException {
        Program endless = hy("while true do 1");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> endless.run(PATIENT)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void threadsShareProgramsAndGetWhatOneAloneGets() throws Exception {
        List<String> names = List.of("euclid.kln", "fold.hy", "sieve.kt", "parity.ek", "perfect.simp");
        List<Program> shared = new ArrayList<>();
        List<String> alone = new ArrayList<>();
        for (String name : names) {
            shared.add(example(name));
            alone.addAll(Collections.nCopies(2, allStages(example(name))));
        }
        int threads = 4;
        CyclicBarrier start = new CyclicBarrier(threads);
        Callable<List<String>> work = () -> {
            start.await();
            List<String> texts = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                texts.add(allStages(shared.get(i)));
                texts.add(allStages(example(names.get(i))));
            }
            String own = Integer.toString(start.await() + 1);
            assertThat(shared.get(0)
                            .run(PATIENT.withArguments(List.of(own, "0")))
                            .output())
                    .isEqualTo(own + "\n");
            return texts;
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<List<String>> texts : pool.invokeAll(Collections.nCopies(threads, work), 2, TimeUnit.MINUTES)) {
                assertThat(texts.get()).isEqualTo(alone);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static String allStages(Program program) throws EtudeException {
        StringBuilder text = new StringBuilder();
        for (Stage stage : Stage.values()) {
            text.append(program.emit(stage, JVM));
        }
        return text.toString();
    }

    @Test
    void theProcessorReachesTheProcessThatRuns() throws EtudeException {
        Program program = Analyser.DEFAULT.analyse("a.hy", "6 * 7");
        assertThatThrownBy(() -> program.run(RunOptions.DEFAULT, JVM.withCpu("native")))
                .isInstanceOf(EtudeException.class)
                .hasMessageContaining("no choice of processor");
        assertThatThrownBy(() -> JVM.withCpu("z80")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theStagesAreThoseOfTheCommandLine() {
        assertThat(Stream.of(Stage.values()).map(Enum::name))
                .isEqualTo(
                        Stream.of(etude.driver.Stage.values()).map(Enum::name).toList());
    }
}
