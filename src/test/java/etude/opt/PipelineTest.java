package etude.opt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Function;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.ir.text.IrPrinter;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import etude.target.Invocation;
import etude.target.interp.InterpTarget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The whole pipeline, held against the interpreter's run of the IR as it was built. */
class PipelineTest {
    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void keepsWhatAProgramDoes(@ForAll long seed) throws IOException {
        Program program = RandomFunctions.program(seed);
        String expected = outcome(program);
        Pipeline.run(program, true, pass -> Verifier.verify(program));
        assertThat(outcome(program)).isEqualTo(expected);
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void printedIrParsesBackToTheSameText(@ForAll long seed) {
        String text = IrPrinter.print(RandomFunctions.program(seed)).text();
        assertThat(IrPrinter.print(IrParser.parse(new SourceFile("random.ir", text)))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void aLargeCycleWithManyEntrancesIsSharedAndTakesNoStack() throws IOException {
        int count = 100;
        StringBuilder text = new StringBuilder("entry @main\nfunction @main() -> void {\nentry:\n");
        for (int i = 0; i < count; i++) {
            text.append("%r# : i32 = call @f#, 250\nruntime println_i32 %r#\n".replace("#", "" + i));
        }
        text.append("%deep: i32 = call @f0, 2500001\nruntime println_i32 %deep\nreturn\n}\n");
        for (int i = 0; i < count; i++) {
            text.append("""
                    function @f#(%n: i32) -> i32 {
                    entry:
                      %zero: bool = eq %n, 0
                      branch %zero, stop, go
                    stop:
                      return #
                    go:
                      %m: i32 = sub %n, 1
                      tail_call @fNEXT, %m
                    }
                    """.replace("#", "" + i).replace("NEXT", "" + (i + 1) % count));
        }
        Program program = IrParser.parse(new SourceFile("cycle.ir", text.toString()));
        int size = program.functions().stream().mapToInt(Function::size).sum();

        Pipeline.run(program, false, pass -> Verifier.verify(program));

        assertThat(program.functions().stream().mapToInt(Function::size).sum()).isLessThan(2 * size);
        assertThat(outcome(program)).startsWith("50\n51\n52\n").endsWith("48\n49\n1\nstatus 0");
    }

    @Test
    void endlessRecursionStillEndsOnceItIsALoop() throws IOException {
        Program program = IrParser.parse(new SourceFile("endless.ir", """
                entry @main
                function @main() -> void {
                entry:
                  call @main
                  return
                }
                """));
        Pipeline.run(program, true, pass -> Verifier.verify(program));
        assertThat(program.entry().instructions()).noneMatch(instruction -> instruction.is(Opcode.CALL));
        assertThat(outcome(program)).isEqualTo("endless.ir: runtime error: stack overflow\nstatus 3");
    }

    private static String outcome(Program program) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = new InterpTarget()
                .run(program, new Invocation(List.of(), InputStream.nullInputStream(), out, out, false));
        return out.toString(UTF_8) + "status " + status;
    }
}
