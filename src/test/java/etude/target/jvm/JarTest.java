package etude.target.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.text.IrParser;
import etude.source.SourceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A built jar, in a JVM of its own. */
class JarTest {
    private static final String COUNT_FOR_EVER = """
            entry @main
            function @main() -> void {
            entry:
              %start: i32 = runtime i32_argument 0 else "bad start `{}`"
              %step: i64 = runtime read_integer_line else "{}"
              %first: i64 = convert %start
              jump loop(%first)
            loop(%n: i64):
              runtime println_i64 %n
              %next: i64 = add_checked %n, %step else "{} + {}"
              jump loop(%next)
            }
            """;

    @TempDir
    Path folder;

    @Test
    void isTheSameEachTime() throws IOException {
        assertThat(build("a.jar")).hasSameBinaryContentAs(build("b.jar"));
    }

    @Test
    void needsNothingElseEvenToReportAnError() throws Exception {
        Process process = start("1", "9223372036854775807\n");
        assertThat(process.getInputStream()).hasContent("1\n");
        assertThat(process.getErrorStream()).hasContent("count.ir:10:3: runtime error: 1 + 9223372036854775807\n");
        assertThat(process.waitFor()).isEqualTo(3);
    }

    @Test
    void endsQuietlyWhenItsReaderLeaves() throws Exception {
        Process process = start("5", "1\n");
        assertThat(process.getInputStream().readNBytes(4)).asString(UTF_8).isEqualTo("5\n6\n");
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    private Path build(String name) throws IOException {
        Path jar = folder.resolve(name);
        new JvmTarget().build(IrParser.parse(new SourceFile("count.ir", COUNT_FOR_EVER)), jar);
        return jar;
    }

    private Process start(String argument, String input) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-jar", build("count.jar").toString(), argument);
        // The JVM would announce these on standard error.
        builder.environment().keySet().removeAll(Set.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        return process;
    }
}
