package etude.opt.call;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.TargetMachine;
import etude.driver.views.RemarkView;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which calls are worth a copy of their callee. */
class InlinerTest {
    /** A function of about twice as many instructions as it has steps. */
    private static String work(int steps) {
        return "fun work(x: Int): Int { " + "x = x * x + 1; ".repeat(steps) + "return x; }\nvar n = read_int();\n";
    }

    /** The inliner's remarks on the last line of a program. */
    private static List<String> lastRemarks(String source) throws DriverException {
        return lastRemarks(source, TargetMachine.X86_64);
    }

    private static List<String> lastRemarks(String source, TargetMachine target) throws DriverException {
        return Compilation.of(Source.of("a.hy", source)).views(Options.DEFAULT.withTarget(target)).remarks().stream()
                .filter(remark ->
                        remark.pass().equals("inline") && remark.span().start() > source.lastIndexOf('\n'))
                .map(RemarkView::text)
                .toList();
    }

    @Test
    void aDeeperLoopIsWorthALargerCallee() throws DriverException {
        String start = work(50) + "n = work(n);\n";
        assertThat(lastRemarks(start + "while n > 0 do n = work(n);"))
                .containsExactly("not inlined: too large (101 instructions)");
        assertThat(lastRemarks(work(50) + "n = work(n); n = work(n);\nwhile n > 0 do while n > 9 do n = work(n);"))
                .containsExactly("inlined");
    }

    @Test
    void aLoopKeepsItsOwnMethodOnTheJvm() throws DriverException {
        String source =
                "fun half(x: Int): Int { while x > 9 do x = x / 2 - x % 3 + x % 5 * 2; return x; }\nhalf(read_int())";
        assertThat(lastRemarks(source)).containsExactly("inlined");
        assertThat(lastRemarks(source, TargetMachine.JVM))
                .containsExactly("not inlined: the JVM compiles a loop better in a method of its own");
    }

    @Test
    void callsThatRunOnceLeaveRoomForOneInALoop() throws DriverException {
        assertThat(lastRemarks(work(12) + "n = work(n); ".repeat(60) + "\nwhile n > 0 do n = work(n);"))
                .containsExactly("inlined");
    }

    @Test
    void aVariableThatCouldLeaveMemoryIsWorthALargerCallee() throws DriverException {
        String update = "fun update(p: Int*) { " + "*p = *p * 3 + 1; ".repeat(4) + "}\n";
        assertThat(lastRemarks(update + "fun twice(p: Int*) {\nupdate(p); update(p); }" + " twice(new Int(1));"))
                .startsWith("not inlined: too large (41 instructions)");
        assertThat(lastRemarks(update + "var p = new Int(1);\nupdate(p); update(p);"))
                .containsExactly("inlined", "inlined");
    }
}
