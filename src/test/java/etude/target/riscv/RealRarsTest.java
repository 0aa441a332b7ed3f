package etude.target.riscv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ConformanceCase;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.riscv.simulator.Assembler;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs our code on the real RARS, and compares our simulator with it: output, status, {@code a0} and the count. */
@EnabledIfEnvironmentVariable(
        named = "ETUDE_RARS",
        matches = ".+",
        disabledReason = "set ETUDE_RARS to the path of the jar of RARS 1.6")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RealRarsTest {
    private final RealRars rars;

    RealRarsTest() throws IOException, ClassNotFoundException {
        rars = new RealRars(Path.of(System.getenv("ETUDE_RARS")));
    }

    @AfterAll
    void close() throws IOException {
        rars.close();
    }

    static List<ConformanceCase> cases() throws Exception {
        List<ConformanceCase> cases = new ArrayList<>();
        for (SourceLanguage language : SourceLanguage.values()) {
            if (language.targets().contains(TargetMachine.RISCV)) {
                ConformanceCase.of(language).stream()
                        .filter(ConformanceCase::isLegal)
                        .forEach(cases::add);
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void runsAConformanceCase(ConformanceCase test) throws Exception {
        for (boolean optimize : List.of(false, true)) {
            Outcome outcome = runOnBoth(new Sample(test.toString(), test.analyse(), optimize, test.arguments()));
            assertThat(outcome.stdout()).as("%s", test).isEqualTo(test.stdout());
            assertThat(outcome.status()).as("%s", test).isEqualTo(test.status());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("etude.target.riscv.Samples#all")
    void runsAGeneratedProgram(Sample sample) throws Exception {
        assertThat(runOnBoth(sample)).isEqualTo(sample.expected());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("etude.target.riscv.Samples#overflowing")
    void reportsAStackOverflow(Sample sample) throws Exception {
        assertThat(runOnBoth(sample)).isEqualTo(Samples.overflowOf(sample));
    }

    @Test
    void reachesBeyondAMebibyte() throws Exception {
        runsAGeneratedProgram(Samples.farJumps());
    }

    private Outcome runOnBoth(Sample sample) throws Exception {
        String assembly = sample.assembly();
        Simulated real = rars.run(assembly, sample.arguments());
        assertThat(Simulated.of(assembly, sample.arguments())).as("%s", sample).isEqualTo(real);
        return real.outcome();
    }

    @ParameterizedTest
    @CsvSource({"1022, 1024, true", "1023, 0, false", "0, 1025, false"})
    void givesABranchTheSameReach(int ahead, int behind, boolean reaches) throws Exception {
        String text = "back:\n" + "nop\n".repeat(behind) + "bnez zero, back\nbeqz zero, on\n" + "nop\n".repeat(ahead)
                + "on: li a7, 10\necall\n";
        if (reaches) {
            assertThat(Simulated.of(text, List.of())).isEqualTo(rars.run(text, List.of()));
        } else {
            assertThatThrownBy(() -> Assembler.assemble(text)).isInstanceOf(TargetException.class);
            assertThatThrownBy(() -> rars.run(text, List.of())).isInstanceOf(InvocationTargetException.class);
        }
    }

    @Test
    void computesAlike() throws Exception {
        List<Integer> numbers = List.of(Integer.MIN_VALUE, -77, -1, 0, 1, 33, Integer.MAX_VALUE);
        StringBuilder text = new StringBuilder("li a7, 1\n");
        for (String name :
                "add sub and or xor sll srl sra slt sltu mul mulh mulhu mulhsu div divu rem remu".split(" ", -1)) {
            for (int a : numbers) {
                numbers.forEach(
                        b -> text.append("li t0, " + a + "\nli t1, " + b + "\n" + name + " a0, t0, t1\necall\n"));
            }
        }
        for (String name : "addi andi ori xori slti sltiu slli srli srai".split(" ", -1)) {
            numbers.forEach(a -> text.append("li t0, " + a + "\n" + name + " a0, t0, 3\necall\n"));
        }
        text.append("li t0, -77\nsb t0, 1(sp)\nlb a0, 1(sp)\necall\nlw a0, 0(sp)\necall\nli a7, 10\necall\n");
        assertThat(Simulated.of(text.toString(), List.of())).isEqualTo(rars.run(text.toString(), List.of()));
    }
}
