package etude.ir.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrTextTest {
    private static final String EVERY_FORM = """
            entry @main
            global @table: [string]

            function @main() -> void {
            entry:
              %cell: {i64, fn() -> void} = new_record -7L, @main
              %f: fn() -> void = get_field #1 %cell
              %0: f32 = add 1.5f, -Infinityf
              %1: f64 = div NaN, 1.0E-7
              %2: bool = eq %cell, null({i64, fn() -> void})
              set_global @table null([string])
              runtime print_string "tab\\09 \\22quote\\22 ; \\C3\\A9"
              check %2, 3 else "caf\\C3\\A9 {}"
              branch %2, true(1), true(2)
            true(%n: i32):
              call %f
              fail %n else "{}"
            }
            """;

    @Test
    void everyFormParsesBack() {
        Program program = IrParser.parse(new SourceFile("all.ir", EVERY_FORM));
        Verifier.verify(program);
        assertThat(IrPrinter.print(program).text()).isEqualTo(EVERY_FORM);
    }

    @Test
    void theExampleInTheManualIsValid() throws IOException {
        String example = Files.readString(Path.of("docs/ir.md")).split("```(ir)?\n", -1)[1];
        Program program = IrParser.parse(new SourceFile("ir.md", example));
        Verifier.verify(program);
        assertThat(IrPrinter.print(program).text()).isEqualTo(example);
    }

    @Test
    void thePictureHasANodeForEachBlockAndAnArrowForEachEdge() {
        String dot = Graphviz.print(IrParser.parse(new SourceFile("all.ir", EVERY_FORM)))
                .text();
        assertThat(dot)
                .contains("\"main true\" [label=\"true(%n: i32):\\l  call %f\\l  fail %n else \\\"{}\\\"\\l\"];")
                .contains("\"main entry\" -> \"main true\" [label=true];")
                .contains("\"main entry\" -> \"main true\" [label=false];");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frobnicate                  | 4:1: error: expected an opcode
            return %x                   | 4:8: error: value `%x` is never defined
            jump away                   | 4:6: error: block `away` is never defined
            call @g                     | 4:6: error: there is no function `@g`
            return 99999999999          | 4:8: error: expected a value
            return 1 2                  | 4:10: error: expected the end of the line
            %x: void = neg 1            | 4:5: error: no value has type `void`
            runtime print_string "a     | 4:22: error: this string is never closed
            runtime print_string "\\z"  | 4:22: error: expected a value
            entry:                      | 4:1: error: block `entry` is defined twice
            """)
    void aFaultIsReportedAtItsPlace(String line, String message) {
        SourceFile source = new SourceFile("bad.ir", "entry @f\nfunction @f() -> void {\nentry:\n" + line + "\n}\n");
        assertThatThrownBy(() -> IrParser.parse(source)).hasMessage("bad.ir:" + message);
    }
}
