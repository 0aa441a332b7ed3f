package etude.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Source;
import etude.target.Outcome;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Standard input as Windows and its editors save it. */
class InputTest {
    private static final Source COPY = Source.of("copy.ek", """
            extern int getchar();
            extern int putchar(int);
            def int run() {
              int $c = getchar();
              while ($c > -1) { putchar($c); $c = getchar(); }
              return 0;
            }
            """);

    private static final Source SUM = Source.of("sum.hy", "read_int() + read_int()");

    /** Inputs, and what a program reads. U+FEFC starts with the same two bytes as the mark. */
    private static final Map<String, String> TEXTS = Map.of(
            "a\r\nb\r\n",
            "a\nb\n",
            "a\rb\r\r\n\r",
            "a\rb\r\n\r",
            "\uFEFFa\uFEFF",
            "a\uFEFF",
            "\uFEFF",
            "",
            "\uFEFC",
            "\uFEFC",
            "x\r\n".repeat(50_000),
            "x\n".repeat(50_000));

    @Test
    void readsAlikeOnEveryTarget(@TempDir Path folder) throws Exception {
        Everywhere everywhere = new Everywhere(List.of(COPY, SUM), folder);
        for (Map.Entry<String, String> text : TEXTS.entrySet()) {
            assertThat(everywhere.run(COPY, List.of(), text.getKey()).values())
                    .containsOnly(Outcome.success(text.getValue()));
        }
        assertThat(everywhere.run(SUM, List.of(), "\uFEFF40\r\n2\r\n").values()).containsOnly(Outcome.success("42\n"));
    }

    @Test
    void mayArriveAByteAtATime() {
        TEXTS.forEach((text, expected) -> {
            Input input = new Input(trickle(text), new Output(OutputStream.nullOutputStream()));
            for (byte next : expected.getBytes(UTF_8)) {
                assertThat(input.read()).isEqualTo(next & 0xFF);
            }
            assertThat(input.read()).isEqualTo(Input.END);
        });
    }

    private static InputStream trickle(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, 1);
            }
        };
    }
}
