package etude;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import etude.driver.Compilation;
import etude.driver.CompilerBugException;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.SourceLanguage;
import etude.driver.Stage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.ir.text.IrParser;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.toolchain.NativeBatch;
import etude.target.toolchain.NativeBatch.StressRun;
import etude.target.toolchain.NativeCode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every case of each language's suite in {@code conformance/}, on each of its targets and at both levels. To run
 * only some, give {@code -Detude.targets=interp,jvm} or {@code -Detude.languages=klein,simple}.
 */
@Execution(ExecutionMode.CONCURRENT)
class ConformanceTest {
    private static final List<ConformanceCase> CASES = readCases();
    private static final Map<Build, NativeProgram> NATIVE_PROGRAMS = new HashMap<>();

    private static final String THREE_ALLOCATIONS = """
            entry @main
            function @main() -> void {
            entry:
              %one: string = runtime i64_to_string 1L
              %two: string = runtime i64_to_string 2L
              %both: string = runtime concat %one, %two
              runtime print_string %both
              return
            }
            """;

    /** A case on one target at one level. */
    private record Build(ConformanceCase test, TargetMachine target, boolean optimize) {
        Options options() {
            return Options.DEFAULT.withTarget(target).withOptimization(optimize).withVerification(true);
        }

        @Override
        public String toString() {
            return test + " on " + target + (optimize ? " -O2" : " -O0");
        }
    }

    private record NativeProgram(NativeBatch batch, String text) {
        Outcome run(ConformanceCase test) throws IOException, TargetException {
            return batch.run(text, test.arguments(), test.stdin());
        }

        StressRun runUnderStress(ConformanceCase test) throws IOException, TargetException {
            return batch.runUnderStress(text, test.arguments(), test.stdin());
        }
    }

    /** Links one executable for each suite and native target. */
    @BeforeAll
    static void buildNativePrograms(@TempDir Path folder) throws Exception {
        List<Callable<Map<Build, NativeProgram>>> jobs = new ArrayList<>();
        legalPrograms()
                .collect(Collectors.groupingBy(ConformanceCase::language))
                .forEach((language, suite) -> targetsOf(language)
                        .forEach(target -> NativeCode.named(target.toString())
                                .ifPresent(kind -> jobs.add(() -> link(suite, target, kind, folder)))));
        for (Future<Map<Build, NativeProgram>> done : ForkJoinPool.commonPool().invokeAll(jobs)) {
            NATIVE_PROGRAMS.putAll(done.get());
        }
    }

    private static Map<Build, NativeProgram> link(
            List<ConformanceCase> suite, TargetMachine target, NativeCode kind, Path folder) throws Exception {
        Map<Build, String> texts = new LinkedHashMap<>();
        for (ConformanceCase test : suite) {
            try {
                Compilation compilation = test.analyse();
                for (Build build : List.of(new Build(test, target, false), new Build(test, target, true))) {
                    texts.put(
                            build, compilation.emit(Stage.ASM, build.options()).text());
                }
            } catch (DriverException | CompilerBugException failure) {
                // The case's own test compiles it again and reports this, while the other cases still run.
            }
        }
        NativeBatch batch = NativeBatch.link(kind, texts.values(), folder);
        Map<Build, NativeProgram> programs = new HashMap<>();
        texts.forEach((build, text) -> programs.put(build, new NativeProgram(batch, text)));
        return programs;
    }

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
                .filter(target -> NativeCode.named(target.toString())
                        .map(NativeCode::isAvailable)
                        .orElse(true))
                .toList();
    }

    private static List<ConformanceCase> readCases() {
        List<ConformanceCase> cases = new ArrayList<>();
        for (SourceLanguage language : chosen("etude.languages", List.of(SourceLanguage.values()))) {
            List<ConformanceCase> suite = assertDoesNotThrow(() -> ConformanceCase.of(language));
            assertThat(suite).as("the suite of %s", language).isNotEmpty();
            cases.addAll(suite);
        }
        return cases;
    }

    static Stream<ConformanceCase> legalPrograms() {
        return CASES.stream().filter(ConformanceCase::isLegal);
    }

    static Stream<ConformanceCase> illegalPrograms() {
        return CASES.stream().filter(each -> !each.isLegal());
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
    void isRejected(ConformanceCase test) throws DriverException {
        Compilation compilation = test.analyse();
        assertThat(compilation.isAccepted()).as("%s is accepted", test).isFalse();
        Diagnostic first = compilation.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        int line = compilation.source().line(first.span().start());
        // A suite writes 0 where any line will do.
        assertThat(test.rejectLine()).as("%s: %s", test, first.message()).isIn(0, line);
    }

    // The limit is only there to stop a program that has been miscompiled into an endless loop.
    @Timeout(120)
    @ParameterizedTest(name = "{0}")
    @MethodSource("legalPrograms")
    void runsAlikeEverywhere(ConformanceCase test) throws Exception {
        Compilation compilation = test.analyse();
        assertThat(compilation.diagnostics()).as("%s", test).noneMatch(Diagnostic::isError);
        Map<String, String> errorTexts = new LinkedHashMap<>();
        for (TargetMachine target : targetsOf(test.language())) {
            for (boolean optimize : List.of(false, true)) {
                Build build = new Build(test, target, optimize);
                String where = build.toString();
                NativeProgram linked = NATIVE_PROGRAMS.get(build);
                Outcome outcome = linked != null ? linked.run(test) : run(compilation, test, build.options());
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
        assumeFalse(errorTexts.isEmpty(), "none of the chosen targets can run this language");
        assertThat(Set.copyOf(errorTexts.values())).as("%s", errorTexts).hasSize(1);
    }

    /** Where a target cannot run, the other tests leave it out. This one then says so. */
    @ParameterizedTest
    @EnumSource
    void canRunHere(NativeCode kind) {
        kind.assumeAvailable();
    }

    /** The builds for a native target that call something that makes an object. */
    private static List<Build> allocatingBuilds(TargetMachine target) {
        return NATIVE_PROGRAMS.keySet().stream()
                .filter(build -> build.target == target && NativeBatch.allocates(NATIVE_PROGRAMS.get(build).text))
                .sorted(Comparator.comparing(Build::toString))
                .toList();
    }

    @Timeout(300)
    @ParameterizedTest
    @EnumSource
    void survivesACollectionAtEveryAllocation(NativeCode kind) throws Exception {
        kind.assumeAvailable();
        TargetMachine target = TargetMachine.valueOf(kind.name());
        List<Build> builds = allocatingBuilds(target);
        boolean isPartial =
                System.getProperty("etude.targets") != null || System.getProperty("etude.languages") != null;
        assumeFalse(isPartial && builds.isEmpty(), "none of the chosen cases allocates on this target");
        assertThat(builds).as("builds that allocate").isNotEmpty();

        int collecting = 0;
        for (Build build : builds) {
            StressRun run = NATIVE_PROGRAMS.get(build).runUnderStress(build.test);
            assertThat(run.outcome().stdout()).as("%s", build).isEqualTo(build.test.stdout());
            assertThat(run.outcome().status()).as("%s", build).isEqualTo(build.test.status());
            collecting += run.collections() > 0 ? 1 : 0;
        }
        // A few cases never reach the allocation in their code.
        assertThat(collecting).as("builds that collected garbage").isGreaterThan(builds.size() * 3 / 4);
    }

    /** The test above relies on this. */
    @ParameterizedTest
    @EnumSource
    void stressMakesOneCollectionForEachAllocation(NativeCode kind, @TempDir Path folder) throws Exception {
        kind.assumeAvailable();
        String text = kind.target()
                .emit(IrParser.parse(new SourceFile("three.ir", THREE_ALLOCATIONS)))
                .text();
        StressRun run = NativeBatch.link(kind, List.of(text), folder).runUnderStress(text, List.of(), "");
        assertThat(run).isEqualTo(new StressRun(Outcome.success("12"), 3));
    }

    private static Outcome run(Compilation compilation, ConformanceCase test, Options options) throws DriverException {
        InputStream in = new ByteArrayInputStream(test.stdin().getBytes(UTF_8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = compilation.run(test.arguments(), new Streams(in, out, err), options);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
