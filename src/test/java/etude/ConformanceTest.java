package etude;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.api.Compilation;
import etude.api.EtudeException;
import etude.api.Options;
import etude.api.SourceLanguage;
import etude.api.Stage;
import etude.api.Streams;
import etude.api.TargetMachine;
import etude.ir.Effect;
import etude.ir.Routine;
import etude.source.Diagnostic;
import etude.target.NativeAbi;
import etude.target.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every case of each language's suite in {@code conformance/}, on each of its targets and at both levels. To run
 * only some, give {@code -Detude.targets=interp,jvm} or {@code -Detude.languages=klein,simple}.
 */
@Execution(ExecutionMode.CONCURRENT)
class ConformanceTest {
    /** The rows of a table that a system property names, or all of them if it is not set. */
    private static <T> List<T> chosen(String property, List<T> rows) {
        String names = System.getProperty(property);
        if (names == null) {
            return rows;
        }
        List<String> wanted = List.of(names.split(","));
        assertThat(rows).map(Object::toString).as(property).containsAll(wanted);
        return rows.stream().filter(row -> wanted.contains(row.toString())).toList();
    }

    private static List<TargetMachine> targetsOf(SourceLanguage language) {
        return chosen("etude.targets", List.of(TargetMachine.values())).stream()
                .filter(language.targets()::contains)
                .toList();
    }

    private static List<ConformanceCase> cases() throws IOException {
        List<ConformanceCase> cases = new ArrayList<>();
        for (SourceLanguage language : chosen("etude.languages", List.of(SourceLanguage.values()))) {
            cases.addAll(ConformanceCase.of(language));
        }
        return cases;
    }

    static Stream<ConformanceCase> legalPrograms() throws IOException {
        return cases().stream().filter(ConformanceCase::isLegal);
    }

    static Stream<ConformanceCase> illegalPrograms() throws IOException {
        return cases().stream().filter(each -> !each.isLegal());
    }

    @Test
    void everySuiteBelongsToALanguage() {
        List<String> expected = Stream.of(SourceLanguage.values())
                .map(language -> language + ".toml")
                .toList();
        assertThat(ConformanceCase.SUITES.toFile().list((folder, name) -> name.endsWith(".toml")))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("illegalPrograms")
    void isRejected(ConformanceCase test) throws EtudeException {
        Compilation compilation = test.analyse();
        assertThat(compilation.isAccepted()).as("%s is accepted", test).isFalse();
        Diagnostic first = compilation.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        long line = compilation.source().line(first.span().start());
        // A suite writes 0 where any line will do.
        assertThat(test.table().getLong("reject_line"))
                .as("%s: %s", test, first.message())
                .isIn(0L, line);
    }

    // The limit is only there to stop a program that has been miscompiled into an endless loop.
    @Timeout(120)
    @ParameterizedTest(name = "{0}")
    @MethodSource("legalPrograms")
    void runsAlikeEverywhere(ConformanceCase test) throws EtudeException {
        Compilation compilation = test.analyse();
        assertThat(compilation.diagnostics()).as("%s", test).noneMatch(Diagnostic::isError);
        Map<String, String> errorTexts = new LinkedHashMap<>();
        for (TargetMachine target : targetsOf(test.language())) {
            for (boolean optimize : List.of(false, true)) {
                String where = test + " on " + target + (optimize ? " -O2" : " -O0");
                Options options = Options.DEFAULT
                        .withTarget(target)
                        .withOptimization(optimize)
                        .withVerification(true);
                Outcome outcome = run(compilation, test, options);
                assertThat(outcome.stdout())
                        .as("%s, which said \"%s\"", where, outcome.stderr())
                        .isEqualTo(test.stdout());
                assertThat(outcome.status()).as(where).isEqualTo(test.status());
                assertThat(outcome.stderr())
                        .as(where)
                        .matches(test.traps() ? "case\\.\\w+(:\\d+:\\d+)?: runtime error: .+\n" : "");
                errorTexts.put(where, outcome.stderr());
            }
        }
        assertThat(Set.copyOf(errorTexts.values())).as("%s", errorTexts).hasSizeLessThan(2);
    }

    /** The cases and levels at which the native code calls something that makes an object. */
    static List<Arguments> allocatingPrograms() throws IOException, EtudeException {
        List<String> allocators = new ArrayList<>(List.of(NativeAbi.NEW_RECORD, NativeAbi.NEW_ARRAY));
        Stream.of(Routine.values())
                .filter(routine -> routine.effect() == Effect.ALLOCATES || routine == Routine.READ_LINE)
                .forEach(routine -> allocators.add(NativeAbi.symbol(routine)));
        List<Arguments> programs = new ArrayList<>();
        for (ConformanceCase test : legalPrograms().toList()) {
            if (!targetsOf(test.language()).contains(TargetMachine.X86_64)) {
                continue;
            }
            for (boolean optimize : List.of(false, true)) {
                String assembly =
                        test.analyse().emit(Stage.ASM, nativeOptions(optimize)).text();
                if (allocators.stream().anyMatch(assembly::contains)) {
                    programs.add(Arguments.of(test, optimize));
                }
            }
        }
        return programs;
    }

    private static Options nativeOptions(boolean optimize) {
        return Options.DEFAULT.withTarget(TargetMachine.X86_64).withOptimization(optimize);
    }

    @Timeout(120)
    @ParameterizedTest(name = "{0}, optimized: {1}", allowZeroInvocations = true)
    @MethodSource("allocatingPrograms")
    void survivesACollectionAtEveryAllocation(ConformanceCase test, boolean optimize, @TempDir Path folder)
            throws Exception {
        Path executable = folder.resolve("case");
        test.analyse().build(executable, nativeOptions(optimize));
        ProcessBuilder command = new ProcessBuilder(executable.toString());
        command.command().addAll(test.arguments());
        command.environment().put("ETUDE_GC_STRESS", "1");
        Outcome outcome = Outcome.of(command, test.stdin());
        assertThat(outcome.stdout()).as("%s", test).isEqualTo(test.stdout());
        assertThat(outcome.status()).as("%s", test).isEqualTo(test.status());
    }

    private static Outcome run(Compilation compilation, ConformanceCase test, Options options) throws EtudeException {
        InputStream in = new ByteArrayInputStream(test.stdin().getBytes(UTF_8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = compilation.run(test.arguments(), new Streams(in, out, err), options);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
