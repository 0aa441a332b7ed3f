package etude.target.riscv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.source.SourceFile;
import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.interp.InterpTarget;
import etude.target.riscv.simulator.Assembler;
import etude.target.riscv.simulator.Rars;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the compiled code with the interpreter, and checks what makes it short. */
class RiscvTargetTest {
    private static final String FIBONACCI =
            "function main(n : integer) : integer\n  if n < 2 then n else main(n - 1) - main(n - 2)";

    private static final List<Integer> EDGES = List.of(
            Integer.MIN_VALUE, -2049, -2048, -1, 0, 1, 2, 2046, 2047, 2048, 4096, 0x7fff_f800, Integer.MAX_VALUE);

    @ParameterizedTest(name = "{0}")
    @MethodSource("etude.target.riscv.Samples#all")
    void agreesWithTheInterpreter(Sample sample) throws DriverException {
        assertThat(sample.run(sample.options())).isEqualTo(sample.expected());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("etude.target.riscv.Samples#overflowing")
    void reportsAStackOverflow(Sample sample) throws DriverException {
        assertThat(sample.run(sample.options())).isEqualTo(Samples.overflowOf(sample));
    }

    @Test
    void reachesBeyondAMebibyte() throws Exception {
        Sample sample = Samples.farJumps();
        String assembly = sample.assembly();
        assertThat(assembly).contains("    tail ", "    call ", "    jalr ");
        assertThat(Simulated.of(assembly, sample.arguments()).outcome()).isEqualTo(sample.expected());
    }

    @ParameterizedTest
    @ValueSource(strings = {"é\u0085x", "aééééééééééééééééééééééé", "\u007f"})
    void showsABadArgumentAsTheOtherTargetsDo(String argument) throws DriverException {
        Sample sample = Sample.klein("é", FIBONACCI, true, argument);
        assertThat(sample.run(sample.options())).isEqualTo(sample.expected());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "add", "sub", "mul", "div", "rem", "and", "or", "xor", "eq", "ne", "lt", "le", "gt", "ge", "below"
            })
    void computesWithEveryKindOfOperand(String opcode) throws Exception {
        boolean compares = Opcode.valueOf(opcode.toUpperCase(Locale.ROOT)).isComparison();
        StringBuilder functions = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        int count = 0;
        for (int a : EDGES) {
            for (int b : EDGES) {
                boolean isUndefined = b == 0 && List.of("div", "rem").contains(opcode);
                for (String operands : isUndefined ? List.<String>of() : List.of("%a, %b", a + ", %b", "%a, " + b)) {
                    functions.append("function @f" + count + body(opcode + " " + operands, compares));
                    calls.append("call @f" + count++ + ", " + a + ", " + b + "\n");
                }
            }
        }
        String text = "entry @main\nfunction @main() -> void {\nentry:\n" + calls + "return\n}\n" + functions;
        SourceFile source = new SourceFile("operands.ir", text);
        assertThat(Outcome.of(new RiscvTarget(), IrParser.parse(source)))
                .isEqualTo(Outcome.of(new InterpTarget(), IrParser.parse(source)));
    }

    /** A comparison is both printed and branched on. */
    private static String body(String operation, boolean compares) {
        String start = "(%a: i32, %b: i32) -> void {\nentry:\n";
        if (!compares) {
            return start + "%r: i32 = " + operation + "\nruntime println_i32 %r\nreturn\n}\n";
        }
        return start + "%r: bool = " + operation + "\nruntime println_bool %r\nbranch %r, yes, no\n"
                + "yes:\nruntime println_i32 1\nreturn\nno:\nreturn\n}\n";
    }

    @Test
    void leavesTheResultInA0() throws Exception {
        Simulated run = Simulated.of(Sample.klein("f", FIBONACCI, true).assembly(), List.of("-7"));
        assertThat(run.outcome()).isEqualTo(Outcome.success("-7\n"));
        assertThat(run.a0()).isEqualTo(-7);
    }

    @Test
    void reportsItsCounts() throws Exception {
        Sample sample = Sample.klein("f", FIBONACCI, true, "9");
        int size = Assembler.assemble(sample.assembly()).instructionCount();
        long executed = Simulated.of(sample.assembly(), sample.arguments()).executed();
        assertThat(sample.run(sample.options().withStatistics(true)).stderr())
                .isEqualTo("instructions: " + size + "\nexecuted: " + executed + "\n");
    }

    @Test
    void buildsTheTextWithOnlyTheRoutinesThatItNeeds(@TempDir Path folder) throws Exception {
        Sample sample = Sample.klein("f", FIBONACCI, true);
        sample.compilation().build(folder.resolve("f.s"), sample.options());
        assertThat(Files.readString(folder.resolve("f.s")))
                .isEqualTo(sample.assembly())
                .contains("# 2: if n < 2 then n", "rt.i32_argument:", "rt.fail_on_text:")
                .doesNotContain("rt.println_bool", "rt.bool_argument");
    }

    @Test
    void aLeafHasNoFrameAndItsCallerSpillsNothing() throws DriverException {
        String text = "function main(a : integer) : integer  half(a) + a\n"
                + "function half(a : integer) : integer  if a < 1 then 0 else a / 2 - 5";
        String assembly = Sample.klein("f", text, false).assembly();
        assertThat(assembly).doesNotContain("tp").containsOnlyOnce("    sw ");
        String leaf = assembly.substring(
                assembly.indexOf("fn.half:"), assembly.indexOf("\n\n", assembly.indexOf("fn.half:")));
        assertThat(leaf).doesNotContain("sp", "slt").contains("zero, a0", "div ", ", -5");
    }

    @Test
    void anEndlessRunCanBeInterrupted() throws Exception {
        String text = "entry @main\nfunction @main() -> void {\nentry:\njump loop\nloop:\njump loop\n}\n";
        Program program = IrParser.parse(new SourceFile("loop.ir", text));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Outcome.of(new RiscvTarget(), program)).isInstanceOf(InterruptedIOException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void refusesMoreMessagesThanRarsHasRoomFor() {
        String message = "x".repeat(Rars.DATA_BYTES);
        Program program = IrParser.parse(new SourceFile(
                "f.ir", "entry @f\nfunction @f() -> void {\nentry:\nfail else \"" + message + "\"\n}\n"));
        assertThatThrownBy(() -> new RiscvTarget().emit(program))
                .isInstanceOf(TargetException.class)
                .hasMessageContaining("RARS has room for");
    }
}
