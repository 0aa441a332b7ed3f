package etude.target.tm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.ConformanceCase;
import etude.driver.Compilation;
import etude.driver.MachineCode;
import etude.driver.Options;
import etude.driver.SourceLanguage;
import etude.source.diagnostic.Diagnostic;
import etude.target.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares our code and our simulator with one of the course's, of either size. */
@EnabledIfEnvironmentVariable(
        named = "ETUDE_TM",
        matches = ".+",
        disabledReason = "ETUDE_TM does not give the path of the course's tm-cli-go")
class RealSimulatorTest {
    private static final String PRINTS = "OUT instruction prints: ";
    private static final String EXECUTED = "Number of instructions executed = ";

    @TempDir
    Path folder;

    static List<Arguments> cases() throws Exception {
        List<Arguments> cases = new ArrayList<>();
        for (SourceLanguage language : List.of(SourceLanguage.KLEIN, SourceLanguage.SIMPLE)) {
            for (ConformanceCase test : ConformanceCase.of(language)) {
                if (test.isLegal()) {
                    cases.add(Arguments.of(test, false));
                    cases.add(Arguments.of(test, true));
                }
            }
        }
        return cases;
    }

    private Outcome real(String code, List<String> arguments) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.tm"), code);
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getenv("ETUDE_TM")).toAbsolutePath().toString());
        command.command().add("a.tm");
        command.command().addAll(arguments);
        return Outcome.of(command.directory(folder.toFile()), "");
    }

    private static List<String> after(String prefix, String text) {
        return text.lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    private int memorySize() throws IOException, InterruptedException {
        String printed = real("0: LD 0,0(0)\n1: OUT 0,0,0\n", List.of()).stdout();
        return Integer.parseInt(after(PRINTS, printed).get(0)) + 1;
    }

    // The limit is only there to stop a program that has been miscompiled into an endless loop.
    @Timeout(120)
    @ParameterizedTest(name = "{0}, optimized: {1}")
    @MethodSource("cases")
    void runsAsOnOurs(ConformanceCase test, boolean optimize) throws Exception {
        int size = memorySize();
        Options options = Tm.COURSE.withMemory(size).withOptimization(optimize).withStatistics(true);
        Compilation compilation = test.analyse();
        String code = Tm.emit(compilation, options);
        assumeTrue(code.lines().filter(line -> line.matches(" *\\d+:.*")).count() <= size, "the code does not fit");
        Outcome ours = Tm.run(compilation, options, test.arguments());
        assumeFalse(ours.stderr().endsWith("executed: 0\n"), "the machine cannot check its arguments");
        assumeTrue(
                test.arguments().stream().allMatch(argument -> argument.matches("true|false|[-+]?\\d+")),
                "the real simulator takes no words as arguments");

        String real = real(code, test.arguments()).stdout();
        MachineCode unmarked = Tm.load(code.replaceAll("(OUT \\d),\\d,7", "$1,0,0"), options);
        assertThat(after(PRINTS, real))
                .isEqualTo(
                        Tm.run(unmarked, "", test.arguments()).stdout().lines().toList());
        assertThat(after(EXECUTED, real)).hasSize(1).isEqualTo(after("executed: ", ours.stderr()));
        assertThat(real.contains("HALT")).isEqualTo(ours.status() == 0);
        if (test.traps() || !ours.stderr().contains("stack overflow")) {
            assertThat(ours.stdout()).isEqualTo(test.stdout());
            assertThat(ours.status()).isEqualTo(test.status());
        }
    }

    @Test
    void refusesTheSameFiles() throws Exception {
        Options options = Tm.COURSE.withMemory(memorySize());
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            String text = TmFileTest.damaged(TmFileTest.GCD, random) + "\n0: HALT 0,0,0\n";
            MachineCode code = Tm.load(text, options);
            // An address outside the memory gets a warning from our loader, and is unsafe in the course's.
            if (code.diagnostics().stream().allMatch(Diagnostic::isError)) {
                assertThat(real(text, List.of()).status() == 0).as(text).isEqualTo(code.isAccepted());
            }
        }
    }
}
