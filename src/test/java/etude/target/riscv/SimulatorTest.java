package etude.target.riscv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.riscv.simulator.Assembler;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries the simulator on text that the compiler did not write. */
class SimulatorTest {
    static Stream<Arguments> unloadable() {
        return Stream.of(
                Arguments.of("addi a0, a0, 2048", "`2048` is not between -2048 and 2047"),
                Arguments.of("lw a0, -2049(sp)", "`-2049` is not between -2048 and 2047"),
                Arguments.of("slli a0, a0, 32", "`32` is not between 0 and 31"),
                Arguments.of("li a0, 2147483648", "`2147483648` is not a number of 32 bits"),
                Arguments.of("add a0, a1", "`add` takes 3 operands"),
                Arguments.of("mv a0, a8", "`a8` is not a register"),
                Arguments.of("frob a0", "the simulator has no instruction `frob` with these operands"),
                Arguments.of("j nowhere", "the label `nowhere` is not defined"),
                Arguments.of("x5: nop", "`x5` cannot be a label"),
                Arguments.of("a: a: nop", "the label `a` is defined twice"),
                Arguments.of(
                        "beqz a0, far\n" + "nop\n".repeat(1023) + "far:",
                        "the label is out of reach, 4096 bytes away"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unloadable")
    void saysWhyItCannotLoad(String text, String reason) {
        assertThatThrownBy(() -> Assembler.assemble(text))
                .isInstanceOf(TargetException.class)
                .hasMessage("cannot load line 1 of the assembly: " + reason);
    }

    @Test
    void loadsOrRefusesAnyWords() {
        String[] words =
                "li la call j jal lw sw beq lui ecall a0 sp 0x 1 -1 ' \" 'a' \"\\ \"s\" : x: x .data .byte .string ( # \n \n \n"
                        .split(" ", -1);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? ".data\n" : "");
            random.ints(random.nextInt(6), 0, words.length)
                    .forEach(index -> text.append(words[index]).append(' '));
            try {
                Assembler.assemble(text.toString());
            } catch (TargetException e) {
                assertThat(e.getMessage()).startsWith("cannot load line ");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 19_999);
    }

    @Test
    void countsRealInstructionsButNotTheExit() throws TargetException {
        String text = "li a0, 100000\n call f\n li a7, 10\n ecall\n f: addi a0, a0, 1\n ret";
        assertThat(Assembler.assemble(text).instructionCount()).isEqualTo(8);
        assertThat(Simulated.of(text, List.of())).isEqualTo(new Simulated(Outcome.success(""), 100_001, 7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lw a0, 2(sp)    | the address 0x7fffeffe is not aligned to a word
            sw a0, 0(zero)  | the address 0x0 is out of range
            ret             | the address 0x0 is not that of an instruction
            ecall           | the simulator has no system call 0
            """)
    void saysWhereAProgramFaults(String text, String reason) {
        assertThatThrownBy(() -> Simulated.of("nop\n" + text, List.of()))
                .isInstanceOf(TargetException.class)
                .hasMessage("fault at line 2 of the assembly: " + reason);
    }
}
