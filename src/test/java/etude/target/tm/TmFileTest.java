package etude.target.tm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.driver.MachineCode;
import etude.driver.RejectedException;
import etude.driver.Streams;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.DiagnosticRenderer;
import etude.target.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TmFileTest {
    static final String GCD = """
            * Prints the greatest common divisor.
            0:   LD 1,1(0)   a
            1:   LD 2,2(0)   b
            2:  JEQ 2,6(7)   done when b is 0
            3:  DIV 3,1,2
            4:  MUL 3,3,2
            5:  SUB 3,1,3    a mod b
            6:  LDA 1,0(2)
            7:  LDA 2,0(3)
            8:  JNE 2,-6(7)
            9:  OUT 1,0,0
            10: HALT 0,0,0
            """;

    private static Outcome run(String text, String... arguments) throws DriverException {
        return Tm.run(Tm.load(text.replace('|', '\n'), Tm.COURSE), "x\n 4+1\n", List.of(arguments));
    }

    /** A text with a few characters changed, added or dropped. */
    static String damaged(String text, Random random) {
        String alphabet = "0178 ,,(:+-*;\t\r\nLé";
        StringBuilder damaged = new StringBuilder(text);
        for (int i = random.nextInt(2); i >= 0; i--) {
            int at = random.nextInt(damaged.length());
            String added = "" + alphabet.charAt(random.nextInt(alphabet.length()));
            damaged.replace(
                    at, at + random.nextInt(2), added.repeat(random.nextInt(20) == 0 ? 110 : random.nextInt(2)));
        }
        return damaged.toString();
    }

    @Test
    void countsAsTheCourseDoes() throws DriverException {
        assertThat(Tm.run(Tm.load(GCD, Tm.COURSE.withStatistics(true)), "", List.of("1071", "462")))
                .isEqualTo(new Outcome(0, "21\n", "instructions: 11\nexecuted: 23\n"));
    }

    @Test
    void loadsWhatTheCourseLoads() throws DriverException {
        assertThat(run("1 : OUT 1 , 1 , 1 ; c\r|0:LDC 1,9(0)|  * c||0:LDC 1,3+4- -1,0")
                        .stdout())
                .isEqualTo("8\n");
        assertThat(run("0: LDC 1,-2147483648(0|1: OUT 1,0,0").stdout()).isEqualTo("-2147483648\n");
        assertThat(run("0: LD 1,0(0)|1: OUT 1,0,0|*" + "x".repeat(117)).stdout())
                .isEqualTo("1023\n");
        assertThat(run("0: IN 1,0,0|1: OUT 1,0,0").stdout()).isEqualTo("5\n");
        assertThat(run("")).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void takesArgumentsAsTheCourseDoes() throws DriverException {
        String echo = "0: LD 1,1(0)|1: OUT 1,0,0|2: OUT 1,1,7";
        assertThat(run(echo, "true").stdout()).isEqualTo("1\ntrue\n");
        assertThat(run(echo, "-12abc").stdout()).isEqualTo("-12\ntrue\n");
        assertThat(run(echo).stdout()).isEqualTo("0\nfalse\n");
        assertThat(run(echo, "abc").status()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ; comment         # bad location
            '\t0: HALT 0,0,0' # bad location
            '\r'              # bad location
            1025: HALT 0,0,0  # location too large
            0 HALT 0,0,0      # missing colon
            0:                # missing opcode
            0: halt 0,0,0     # illegal opcode
            0: HALT           # bad first register
            0: LD 1,0(8)      # bad second register
            0: ADD 1,1,1 - c  # bad third register
            0: OUT 1          # missing comma
            0: LD 1,(0)       # bad displacement
            0: LDC 1,5        # missing `(`
            """)
    void refusesWhatTheCourseRefuses(String line, String message) throws DriverException {
        MachineCode code = Tm.load("* c\n" + line + "\n", Tm.COURSE);
        Diagnostic error = code.diagnostics().get(0);
        assertThat(error.message()).startsWith(message);
        assertThat(code.source().line(error.span().start())).isEqualTo(2);
        assertThatThrownBy(() -> Tm.run(code, "", List.of())).isInstanceOf(RejectedException.class);
    }

    @Test
    void explainsALongLine() throws DriverException {
        assertThat(Tm.load("*" + "x".repeat(118), Tm.COURSE)
                        .diagnostics()
                        .get(0)
                        .help())
                .singleElement()
                .matches(help -> help.text().startsWith("shorten the line"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            0: DIV 1,1,1                                        # 1:1: runtime error: division by zero
            0: LDC 1,1(0)|1: ST 1,1023(1)                       # 2:1: runtime error: data memory fault
            0: LD 1,-1(0)                                       # 1:1: runtime error: data memory fault
            0: LDC 7,1024(0)                                    # 1:1: runtime error: instruction memory fault
            0: LDC 1,-2147483648(0)|1: LDC 2,-1(0)|2: DIV 1,1,2 # 3:1: runtime error: the division
            0: IN 1,0,0|1: IN 1,0,0                             # 2:1: runtime error: the input
            """)
    void reportsAFaultAtItsLine(String text, String error) throws DriverException {
        Outcome outcome = run(text);
        assertThat(outcome.stderr()).startsWith("a.tm:" + error).hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(3);
    }

    @Test
    void damagedFilesGetDiagnosticsThatCanBeShown() throws DriverException {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            MachineCode code = Tm.load(damaged(GCD, random), Tm.COURSE);
            String shown = new DiagnosticRenderer(false).render(code.source(), code.diagnostics());
            assertThat(shown.contains(": error: ")).isEqualTo(!code.isAccepted());
        }
    }

    // The limit is only there to end the test if the machine does not stop.
    @Timeout(60)
    @Test
    void anEndlessProgramCanBeInterrupted() throws DriverException {
        MachineCode code = Tm.load("0: OUT 0,0,0\n1: LDA 7,-1(7)", Tm.COURSE);
        Thread caller = Thread.currentThread();
        OutputStream interrupting = new OutputStream() {
            @Override
            public void write(int b) {
                caller.interrupt();
            }
        };
        Streams streams = new Streams(InputStream.nullInputStream(), interrupting, OutputStream.nullOutputStream());
        assertThatThrownBy(() -> code.run(List.of(), streams)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
