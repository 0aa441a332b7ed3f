package etude.target.llvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.driver.Compilation;
import etude.driver.Options;
import etude.driver.Phases;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Stage;
import etude.driver.TargetMachine;
import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.target.Cpu;
import etude.target.Outcome;
import etude.target.toolchain.Clang;
import etude.target.toolchain.NativeCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the LLVM target promises beyond the results of programs, which the shared suites check. */
class LlvmTest {
    private static final String ARRAYS = """
            var scale: Int = 3
            var names: Array<String> = Array<String>(1) { "" }

            fun add(a: Array<Int>, b: Array<Int>) {
                for (i in 0..<a.size) {
                    a[i] = a[i] * scale + 7
                }
            }

            fun main(args: Array<String>) {
                var a: Array<Int> = Array<Int>(args[0].toInt()) { 0 }
                scale = args[1].toInt()
                a[scale] = 1
                add(a, a)
                names[0] = "x" + a[scale]
                println(names[0])
            }
            """;

    @TempDir
    Path folder;

    private static Listing emit(String kotlin) throws Exception {
        return Compilation.of(Source.of("a.kt", kotlin))
                .emit(Stage.ASM, Options.DEFAULT.withTarget(TargetMachine.LLVM));
    }

    private static Program parse(String functions) {
        return IrParser.parse(new SourceFile("a.ir", "entry @main\n" + functions));
    }

    private Outcome clang(String module, String... options) throws Exception {
        NativeCode.LLVM.assumeAvailable();
        Path file = Files.writeString(folder.resolve("a.ll"), module);
        ProcessBuilder command = new ProcessBuilder(Clang.path(), "-O3", "-Wno-override-module", "-S", "-o", "-");
        command.command().addAll(List.of(options));
        command.command().add(file.toString());
        Outcome outcome = Outcome.of(command, "");
        assertThat(outcome.status()).as(outcome.stderr()).isZero();
        return outcome;
    }

    @Test
    void anExecutableWithArrayLoopsChoosesBetweenTwoVersions() throws Exception {
        assumeTrue(Cpu.hostIsX86());
        Phases phases = new Phases(SourceLanguage.K0, Source.of("a.kt", ARRAYS));
        Options options = Options.DEFAULT.withTarget(TargetMachine.LLVM);
        String module = new ProgramWriter(phases.program(options), null)
                .writeBothVersions()
                .text();
        List<String> functions = List.of(clang(module).stdout().split("-- Begin function ", -1));

        assertThat(functions)
                .filteredOn(code -> code.contains("%ymm"))
                .isNotEmpty()
                .allMatch(code -> code.startsWith("avx2."));
        assertThat(Outcome.of(new LlvmTarget(), phases.program(options), List.of("99", "3"), ""))
                .isEqualTo(Outcome.success("x10\n"));
    }

    @Test
    void buildsAndRunsAProgramByItself() throws Exception {
        NativeCode.LLVM.assumeAvailable();
        Program program = parse("function @main() -> void {\nentry:\nruntime println_i32 42\nreturn\n}");
        assertThat(Outcome.of(new LlvmTarget(), program)).isEqualTo(Outcome.success("42\n"));
    }

    @Test
    void everyInstructionHasItsSpanAndNoneAssumesTooMuch() throws Exception {
        Listing listing = emit(ARRAYS);
        assertThat(listing.lines())
                .filteredOn(line -> line.text().startsWith("  "))
                .isNotEmpty()
                .allMatch(line -> line.origin() != null);
        assertThat(listing.text()).doesNotContain("nsw", "nuw", "mustprogress", " fast ", "unnamed_addr", "target ");
    }

    @Test
    void aLoopOverAnArrayIsVectorized() throws Exception {
        assertThat(clang(emit(ARRAYS).text(), "-Rpass=loop-vectorize").stderr()).contains("vectorized loop");
    }

    @Test
    void theSameTextCompilesForMacOsOnArm() throws Exception {
        assertThat(clang(emit(ARRAYS).text(), "--target=arm64-apple-macos11").stdout())
                .contains("_etude_main:", "_etude_source_name:", "_etude_root_range:", ".quad\t_etude_roots+8");
    }

    @Test
    void multiplyAndAddAreNotFusedAndAnEndlessLoopStays() throws Exception {
        Program program = parse("""
                function @main() -> void {
                entry:
                  %0: f32 = runtime f32_argument 0 else "bad"
                  %1: f32 = mul %0, %0
                  %2: f32 = add %1, %0
                  runtime println_f32 %2
                  jump spin
                spin:
                  jump spin
                }
                """);
        assertThat(clang(new LlvmTarget().emit(program).text(), "--target=aarch64-linux-gnu")
                        .stdout())
                .contains("fmul", "fadd")
                .containsPattern("(\\.LBB\\w+):.*\\s+(//.*\\s+)*b\\s+\\1");
    }

    @Test
    void onlyAnArrayThatIsLiveAcrossAnAllocationGetsARootSlot() {
        Program program = parse("""
                function @main() -> void {
                entry:
                  %early: [i32] = new_array 1L
                  %late: [i32] = new_array 1L
                  jump next
                next:
                  set_element %late, 0L, 1
                  set_element %early, 0L, 1
                  return
                }
                """);
        assertThat(new LlvmTarget().emit(program).text().lines())
                .filteredOn(line -> line.contains("volatile") && !line.contains("null"))
                .singleElement()
                .asString()
                .contains("%early");
    }

    @Test
    void aRootSlotIsClearedOnEachPathWhereItsValueDies() {
        Program program = parse("""
                function @main() -> void {
                entry:
                  %kept: [i32] = new_array 1L
                  %other: [i32] = new_array 1L
                  %ended: bool = runtime end_of_input
                  branch %ended, used, unused
                used:
                  set_element %kept, 0L, 1
                  jump join
                unused:
                  jump join
                join:
                  %last: [i32] = new_array 1L
                  return
                }
                """);
        assertThat(new LlvmTarget().emit(program).text().lines())
                .filteredOn(line -> line.matches("(used|unused|join):|.*volatile.* null,.*"))
                .map(line -> line.contains("volatile") ? "clear" : line)
                .containsExactly("used:", "clear", "unused:", "clear", "join:");
    }

    @ParameterizedTest
    @CsvSource({
        "0.0, 0.0",
        "-0.0, 0x8000000000000000",
        "1.5, 1.5",
        "-3, -3.0",
        "0.1, 0x3FB999999999999A",
        "NaN, 0x7FF8000000000000"
    })
    void aFloatIsWrittenExactly(double value, String expected) {
        assertThat(LlvmSpelling.real(value)).isEqualTo(expected);
    }
}
