package etude.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import etude.driver.Console;
import etude.driver.Streams;
import etude.source.SourceDecoder;
import etude.target.Cpu;
import etude.target.toolchain.NativeCode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final String NEGATE = "function main(n : integer) : integer\n  -n\n";

    @TempDir
    Path folder;

    private String input = "";
    private boolean colour;

    private record Outcome(int status, String out, String err) {}

    @BeforeEach
    void writeSources() throws IOException {
        Files.writeString(folder.resolve("negate.kln"), NEGATE);
        Files.writeString(folder.resolve("wrong.hy"), "1 + true");
        Files.writeString(folder.resolve("unused.hy"), "var idle = 1; 2");
        Files.writeString(folder.resolve("notes.txt"), "3");
        Files.write(folder.resolve("binary.kln"), new byte[100]);
        Files.createDirectory(folder.resolve("folder"));
    }

    private Outcome etude(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Outcome outcome = etude(line, out);
        return new Outcome(outcome.status, out.toString(UTF_8), outcome.err);
    }

    private Outcome etude(String line, OutputStream out) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        List<String> arguments = line.isEmpty() ? List.of() : List.of(line.split(" ", -1));
        int status = new Cli(new Console(streams, folder, colour)).execute(arguments);
        return new Outcome(status, "", err.toString(UTF_8));
    }

    private static void assertRefused(Outcome outcome, String advice) {
        assertThat(outcome.err).startsWith("etude: ").contains(advice).hasLineCount(1);
        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.out).isEmpty();
    }

    @Test
    void refusesAProcessorThatCannotBeChosen() {
        assertRefused(etude("build --cpu z80 negate.kln"), "choose one of x86-64, x86-64-v3, x86-64-v4, native");
        assertRefused(etude("run --target jvm --cpu native negate.kln 1"), "choose one of x86-64, llvm");
    }

    @Test
    void runsOnlyTheLevelsThatTheHostHas() {
        NativeCode.X86_64.assumeAvailable();
        for (Cpu cpu : Cpu.values()) {
            Outcome outcome = etude("run --cpu " + cpu + " negate.kln 7");
            if (Cpu.NATIVE.includes(cpu)) {
                assertThat(outcome).isEqualTo(new Outcome(0, "-7\n", ""));
            } else {
                assertRefused(outcome, "this machine cannot run code for " + cpu);
            }
        }
    }

    @Test
    void namesTheLevelInLlvmCode() {
        assertThat(etude("emit asm --target llvm --cpu x86-64-v3 negate.kln").out)
                .contains("\"target-cpu\"=\"x86-64-v3\"");
        assertThat(etude("emit asm --target llvm negate.kln").out).doesNotContain("target-cpu");
    }

    @Test
    void generatesTheSameRunnableProgramForASeed() {
        input = etude("generate --lang hy --seed 7").out;
        assertThat(etude("generate --lang hy --seed 7").out).isEqualTo(input);
        assertThat(etude("run --lang hy --target interp -").out).isNotEmpty();
        assertThat(etude("generate --lang hy --features --without loops").out.lines())
                .contains("functions")
                .doesNotContain("loops", "break");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void gradesACommandOnAnInstructorsSuite() throws IOException {
        Files.writeString(folder.resolve("mine.toml"), """
                [[case]]
                name = "one"
                source = "1"
                stdout = "1"
                [[case]]
                name = "sum"
                source = "1 + 1"
                stdout = "2"
                """);
        String grade = "grade --lang hy --run cat --no-suite --suite mine.toml";
        assertThat(etude(grade + " --skip sum")).isEqualTo(new Outcome(0, "Suite cases:     1 of 1 passed\n", ""));
        Outcome failed = etude(grade + " --report results.json");
        assertThat(failed.status).isEqualTo(1);
        assertThat(failed.out).startsWith("FAIL sum: wrong output\n");
        assertThat(folder.resolve("results.json")).content().contains("\"score\": 1,");
    }

    @ParameterizedTest
    @CsvSource({
        "--compile false --run {out}, 1, nothing was graded",
        "--run false, 1, nothing was graded",
        "--run ./absent, 2, cannot start"
    })
    void commandsThatNeverWorkPassNothingAndStillGetTheirReports(String commands, int status, String reason)
            throws IOException {
        Outcome outcome = etude("grade --lang hy " + commands + " --report a.json --report b.xml");

        assertThat(outcome.status).isEqualTo(status);
        assertThat(outcome.out + outcome.err).contains(reason).doesNotContain("passed");
        assertThat(Files.readString(folder.resolve("a.json"))).contains("\"score\": 0", reason);
        assertThat(Files.readString(folder.resolve("b.xml"))).contains("errors=\"1\"", reason);
    }

    @Test
    void casesOfTwoSuitesGetDifferentNames() throws IOException {
        Files.writeString(folder.resolve("mine.toml"), "[[case]]\nname='a'\nsource='1'\nstdout='1'");
        etude("grade --lang hy --run cat --no-suite --suite mine.toml --suite mine.toml --report r.xml");
        assertThat(Files.readString(folder.resolve("r.xml"))).contains("name=\"a\"", "name=\"a (2)\"");
    }

    @Test
    void saysThatLabelsLeaveOutNoCaseOfOnesOwnSuite() throws IOException {
        Files.writeString(folder.resolve("mine.toml"), "[[case]]\nname='a'\nsource='1'\nstdout='1'\nbasis='ruling'");
        Outcome outcome = etude("grade --lang hy --run cat --no-suite --suite mine.toml");
        assertThat(outcome.out).isEqualTo("Suite cases:     1 of 1 passed\n");
        assertThat(outcome.err).contains("leave out no case of mine.toml");
    }

    @ParameterizedTest
    @CsvSource({
        "generate, give --lang",
        "generate --lang hy --size 0, from 1 to",
        "generate --lang hy --without lambdas, no feature `lambdas`",
        "grade --lang hy, say how to run",
        "grade --lang hy --run cat --report a.txt, ends in .xml",
        "grade --lang hy --run cat --no-suite --random 0, no case to run",
        "grade --lang hy --run cat --suite notes.txt, notes.txt:1:"
    })
    void refusesAWrongUseOfTheGrader(String line, String advice) {
        assertRefused(etude(line), advice);
    }

    @Test
    void refusesAGradedCommandWithAFileNameThatTheLocaleLacks() {
        // No encoding has half a surrogate pair, just as ASCII has no accents.
        assertRefused(etude("grade --lang hy --no-suite --run cat\t>\t\uD800"), "in this locale");
    }

    @Test
    void buildsAndRunsATmFile() throws IOException {
        assertThat(etude("build --target tm negate.kln")).isEqualTo(new Outcome(0, "", ""));
        Outcome counted = new Outcome(0, "3\n", "instructions: 5\nexecuted: 5\n");
        assertThat(etude("run --stats --memory 1024 negate.tm -3")).isEqualTo(counted);
        assertThat(etude("run --stats --target tm negate.kln -3")).isEqualTo(counted);
        Files.writeString(folder.resolve("wrong.tm"), "0: halt 0,0,0");
        assertThat(etude("run wrong.tm").status).isEqualTo(1);
        assertRefused(etude("run --target jvm negate.tm"), "runs only on the tm target");
    }

    @Test
    void refusesWhatATargetHasNoUseFor() {
        assertRefused(etude("run --stats negate.kln 1"), "the jvm target has no use for --stats");
        assertRefused(etude("run --target interp --memory 1024 negate.kln 1"), "no use for --memory");
        assertRefused(etude("run --target tm --memory 0 negate.kln 1"), "give --memory from 1 to");
        assertRefused(etude("run --target tm --memory much negate.kln 1"), "give a number of cells");
        assertRefused(etude("build --target tm unused.hy"), "which the tm target lacks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " -O0", " -O2", " -O 2", " --target interp", " --target=interp --lang klein", " --verify --"
            })
    void runsAProgram(String options) {
        assertThat(etude("run" + options + " negate.kln -3")).isEqualTo(new Outcome(0, "3\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--help", "-h", "--", "-", "-O0", "--debug", "--target=x", "@notes.txt", "\"1\"", "${x}", ""})
    void allAfterTheFileGoesToTheProgram(String argument) {
        Outcome outcome = etude("run negate.kln " + argument);
        assertThat(outcome.err).startsWith("negate.kln:1:").contains("runtime error", "`" + argument + "`");
        assertThat(outcome.status).isEqualTo(3);
    }

    @Test
    void readsTheSourceFromStandardInput() {
        input = NEGATE;
        assertThat(etude("run --lang klein - -3")).isEqualTo(new Outcome(0, "3\n", ""));
        assertThat(etude("check --lang hy -").err).startsWith("<stdin>:1:");
    }

    @Test
    void theEditionDecidesWhatAProgramMeans() throws IOException {
        Files.writeString(folder.resolve("seven.simp"), "int main() { 7 }");
        assertThat(etude("run seven.simp").out).isEqualTo("7\n");
        assertThat(etude("run --edition 2021 seven.simp").out).isEqualTo("7\n");
        assertThat(etude("run --edition 2022 seven.simp").out).isEqualTo("\nNORMAL_TERMINATION\n7\n");
    }

    @Test
    void takesTheLanguageFromTheOptionOrAnExtensionInAnyCase() throws IOException {
        Files.writeString(folder.resolve("LOUD.KLN"), NEGATE);
        assertThat(etude("run LOUD.KLN 1").out).isEqualTo("-1\n");
        assertThat(etude("run --lang hy notes.txt").out).isEqualTo("3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run missing.kln                          | cannot read missing.kln: there is no such file; check
            run folder                               | folder is a folder; name a source file
            run binary.kln                           | binary.kln is a binary file
            run notes.txt                            | rename it or give --lang: klein (.kln), hy (.hy)
            run -                                    | give --lang with one of klein, hy
            'run '                                   | a file name is empty
            run --lang c notes.txt                   | there is no language `c`; choose one of klein, hy
            run --target z80 wrong.hy                | there is no target `z80`; choose one of interp
            run --strict negate.kln                  | klein has no strict mode; leave out --strict
            check --edition 2022 wrong.hy            | hy has no editions; leave out --edition
            build --edition=2022 negate.kln          | klein has no editions
            emit ast --strict --lang hy notes.txt    | hy has no strict mode
            run --edition 22 --lang simple notes.txt | no simple edition `22`; choose one of 2021, 2022
            run -O1 negate.kln                       | use -O0 or -O2
            check --format xml wrong.hy              | there is no format `xml`; choose one of text, json
            explain type-missmatch                   | did you mean `type-mismatch`?
            explain type-mismatch --lang c           | there is no language `c`
            explain type-mismatch missing-main       | see `etude explain --help`
            run --fast negate.kln                    | unknown option: '--fast'; see `etude run --help`
            run                                      | missing required parameter: 'FILE'
            check                                    | missing required parameter: 'FILE'
            run --target                             | see `etude run --help`
            compile negate.kln                       | there is no command `compile`; start with one of run, check
            negate.kln 1                             | a command comes first, as in `etude run negate.kln`
            emit tree negate.kln                     | there is no stage `tree`; choose one of tokens, ast
            emit negate.kln                          | see `etude emit --help`
            emit ir --after magic negate.kln         | there is no pass `magic`; choose one of lowering,
            emit ir --after inline -O0 negate.kln    | does not run at -O0; use -O2
            emit ast --after inline negate.kln       | only ir and cfg
            build negate.kln unused.hy               | see `etude build --help`
            build --target interp negate.kln         | the interpreter writes no file; use
            build --lang hy -                        | name it with -o
            build negate.kln -o -                    | etude emit asm
            build negate.kln -o folder               | it is a folder
            build negate.kln -o new/                 | cannot write new/: it names a folder
            build negate.kln -o absent/out           | its folder does not exist
            build negate.kln -o folder/../negate.kln | would overwrite the source
            build negate.kln -o unused.hy            | has the extension of a source
            """)
    void refusesWithOneLineAndWritesNothing(String line, String advice) {
        String[] before = folder.toFile().list();
        assertRefused(etude(line), advice);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
        assertThat(folder.resolve("negate.kln")).hasContent(NEGATE);
    }

    @Test
    void refusesAnOversizedFile() throws IOException {
        Files.writeString(folder.resolve("huge.hy"), " ".repeat(SourceDecoder.MAX_BYTES + 1));
        assertRefused(etude("check huge.hy"), "16 MiB");
    }

    @Test
    void refusesToBuildOverALinkToTheSource() throws IOException {
        Files.createSymbolicLink(folder.resolve("negate"), folder.resolve("negate.kln"));
        assertRefused(etude("build negate.kln -o negate"), "would overwrite the source");
    }

    @Test
    void aRefusalIsOneHarmlessLineInUtf8() {
        assertRefused(etude("run --lang é\n\033 negate.kln"), "`é<U+000A><U+001B>`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "build -o notes.txt", "emit ir", "emit asm"})
    void aRejectedProgramGetsItsDiagnosticAndDamagesNothing(String command) {
        Outcome outcome = etude(command + " wrong.hy");
        assertThat(outcome.err)
                .startsWith("wrong.hy:1:")
                .contains(": error: ", "1 + true")
                .doesNotContain("\033", "etude:");
        assertThat(outcome.status).isEqualTo(1);
        assertThat(outcome.out).isEmpty();
        assertThat(folder.resolve("notes.txt")).hasContent("3");
    }

    @Test
    void aRejectedProgramStillShowsItsTokens() {
        Outcome outcome = etude("emit tokens wrong.hy");
        assertThat(outcome.out).hasLineCount(3);
        assertThat(outcome.status).isEqualTo(1);
    }

    @Test
    void onlyCheckShowsLints() {
        Outcome checked = etude("check unused.hy");
        assertThat(checked.err).startsWith("unused.hy:1:5: warning: ");
        assertThat(checked.status).isZero();
        assertThat(etude("run unused.hy")).isEqualTo(new Outcome(0, "2\n", ""));
    }

    @Test
    void checkGoesOnAfterABadFile() {
        assertThat(etude("check wrong.hy negate.kln").status).isEqualTo(1);
        Outcome outcome = etude("check missing.hy wrong.hy -O0 negate.kln");
        assertThat(outcome.err).contains("cannot read missing.hy", "wrong.hy:1:");
        assertThat(outcome.status).isEqualTo(2);
    }

    @Test
    void pointsOnceToTheExplanationOfTheFirstError() {
        assertThat(etude("check unused.hy wrong.hy wrong.hy").err)
                .containsOnlyOnce("etude explain")
                .endsWith("`etude explain type-mismatch`.\n");
        assertThat(etude("run --format text wrong.hy").err).endsWith("`etude explain type-mismatch`.\n");
        assertThat(etude("check negate.kln")).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void explainsACode() {
        assertThat(etude("explain TYPE_MISMATCH").out)
                .startsWith("type-mismatch: ")
                .contains("Wrong, in klein:", "Wrong, in simple:", "Error in line ", "Right:");
        assertThat(etude("explain type-mismatch --lang hy").out)
                .containsOnlyOnce("Wrong, in")
                .contains("Wrong, in hy:");
        assertThat(etude("explain may-be-null --lang hy").out).contains("no example of this in hy", "Wrong, in k0:");
    }

    @Test
    void anExplanationSaysHowToReadItsPrograms() {
        assertThat(etude("explain unused-variable").out)
                .contains("Wrong, in simple with --edition 2022:")
                .doesNotContain("abridged");
        assertThat(etude("explain too-many-errors").out).contains("[[101 times: ", "abridged");
    }

    @Test
    void listsTheCodes() {
        assertThat(etude("explain").out).contains("\n  stray-character ", "\n  may-be-null ");
        assertThat(etude("explain --lang klein").out).contains("type-mismatch").doesNotContain("may-be-null");
    }

    private static List<String> members(String document, String array, String member) {
        return JsonParser.parseString(document).getAsJsonObject().getAsJsonArray(array).asList().stream()
                .map(element -> element.getAsJsonObject().get(member).getAsString())
                .toList();
    }

    @Test
    void checkGivesOneJsonDocumentForAllFiles() {
        colour = true;
        Outcome outcome = etude("check --format json unused.hy missing.hy negate.kln - wrong.hy");
        assertThat(members(outcome.out, "diagnostics", "code")).containsExactly("unused-variable", "type-mismatch");
        assertThat(members(outcome.out, "diagnostics", "file")).containsExactly("unused.hy", "wrong.hy");
        assertThat(members(outcome.out, "unchecked", "file")).containsExactly("missing.hy", "<stdin>");
        assertThat(outcome.err).hasLineCount(2);
        assertThat(outcome.status).isEqualTo(2);
    }

    @Test
    void thereIsAJsonDocumentEvenWithNothingToReport() {
        String empty = "{\"version\":1,\"diagnostics\":[],\"unchecked\":[]}\n";
        assertThat(etude("check --format json negate.kln")).isEqualTo(new Outcome(0, empty, ""));
        assertThat(etude("run --format json unused.hy")).isEqualTo(new Outcome(0, "2\n", empty));
    }

    @ParameterizedTest
    @CsvSource({"run, wrong.hy", "build, wrong.hy", "emit ir, wrong.hy", "run, wrong.tm"})
    void otherCommandsGiveJsonAsTheFirstLineOfStandardError(String command, String file) throws IOException {
        Files.writeString(folder.resolve("wrong.tm"), "0: halt 0,0,0");
        Outcome rejected = etude(command + " --format json " + file);
        assertThat(members(rejected.err, "diagnostics", "file")).containsExactly(file);
        assertThat(rejected.out).isEmpty();
        assertThat(rejected.status).isEqualTo(1);
        String firstLine = etude(command + " --format json no-" + file)
                .err
                .lines()
                .toList()
                .get(0);
        assertThat(members(firstLine, "unchecked", "file")).containsExactly("no-" + file);
    }

    @Test
    void buildNamesItsOutputAfterTheSource() throws IOException {
        Files.writeString(folder.resolve("folder/v1.2.kln"), NEGATE);
        assertThat(etude("build --target jvm folder/v1.2.kln")).isEqualTo(new Outcome(0, "", ""));
        assertThat(folder.resolve("v1.2.jar")).isNotEmptyFile();
    }

    @Test
    void emitsTheIrBeforeAndAfterOptimization() {
        input = "6 * 7";
        assertThat(etude("emit ir --after lowering --lang hy -").out).contains("mul");
        assertThat(etude("emit ir --lang hy -").out).contains("42").doesNotContain("mul");
        assertThat(etude("emit cfg --lang hy -").out).startsWith("digraph");
    }

    @Test
    void colourIsForATerminalThatWantsIt() {
        assertThat(Console.wantsColour(true, Map.of("NO_COLOR", ""))).isTrue();
        assertThat(Console.wantsColour(true, Map.of("NO_COLOR", "1"))).isFalse();
        assertThat(Console.wantsColour(true, Map.of("TERM", "dumb"))).isFalse();
        assertThat(Console.wantsColour(false, Map.of())).isFalse();
        colour = true;
        assertThat(etude("check wrong.hy").err).contains("\033[");
    }

    @ParameterizedTest
    @EnumSource
    void everyCommandHasHelp(Subcommand subcommand) {
        Outcome help = etude(subcommand + " --help");
        assertThat(help.out).startsWith("Usage: etude " + subcommand).contains("Examples:", "--debug");
        assertThat(help).isEqualTo(new Outcome(0, etude("help " + subcommand).out, ""));
        assertThat(etude("--help").out).contains("etude " + subcommand + " " + subcommand.synopsis());
    }

    @Test
    void withoutArgumentsItShowsTheHelpAsAnError() {
        assertThat(etude("")).isEqualTo(new Outcome(2, "", etude("--help").out));
        assertThat(etude("--version").out).matches("etude \\S+\n");
    }

    private static OutputStream failingWith(Exception failure) {
        return new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                if (failure instanceof IOException e) {
                    throw e;
                }
                throw (RuntimeException) failure;
            }
        };
    }

    @Test
    void aClosedPipeIsQuietAndAFullDiskIsNot() {
        assertThat(etude("emit ir negate.kln", failingWith(new IOException("Broken pipe"))))
                .isEqualTo(new Outcome(0, "", ""));
        assertRefused(
                etude("emit ir negate.kln", failingWith(new IOException("No space"))),
                "cannot write the output: No space");
    }

    @Test
    void aBugIsOneLineAndShowsItsTraceOnlyOnRequest() {
        OutputStream broken = failingWith(new IllegalStateException("planted"));
        Outcome outcome = etude("run --target interp negate.kln 1", broken);
        assertThat(outcome.err)
                .startsWith("etude: internal error in the interp target; this is a bug")
                .hasLineCount(1);
        assertThat(outcome.status).isEqualTo(70);
        assertThat(etude("run --debug negate.kln 1", broken).err).contains("planted", "\tat etude.");
        assertThat(etude("--debug run negate.kln 1", broken).err).contains("planted", "\tat etude.");
    }
}
