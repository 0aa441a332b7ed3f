package etude.tools.course;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import etude.tools.course.Shell.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HyCommandTest {
    @TempDir
    Path folder;

    @Test
    @EnabledIf(Shell.NATIVE)
    void compilesStandardInputToAStaticExecutable() throws Exception {
        Shell shell = new Shell(folder);
        assertThat(shell.run("hy --output=a compile", "6 * 7")).isEqualTo(new Result(0, "", ""));
        assertThat(shell.start("a").out()).isEqualTo("42\n");
        assertThat(Files.readString(folder.resolve("a"), ISO_8859_1).contains(".interp"))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hy",
                "hy run",
                "hy compile good.hy",
                "hy compile good.hy --output a",
                "hy compile good.hy good.hy --output=a",
                "hy compile good.hy --output=a -x",
                "hy compile bad.hy --output=a",
                "hy serve --port=65536",
                "hy serve --port=x"
            })
    void everyFailureHasStatusOne(String line) throws Exception {
        Result result = new Shell(folder)
                .with("good.hy", "1")
                .with("bad.hy", "1 + true")
                .run(line);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).isNotEmpty();
        assertThat(folder.resolve("a")).doesNotExist();
    }

    @Test
    @EnabledIf(Shell.NATIVE)
    void theResponseHoldsTheExecutable() throws Exception {
        JsonObject response = answer("{\"command\": \"compile\", \"code\": \"1 + 2\"}");
        Path file = Files.write(
                folder.resolve("a"),
                Base64.getDecoder().decode(response.get("program").getAsString()));
        assertThat(file.toFile().setExecutable(true)).isTrue();
        assertThat(new Shell(folder).start("a").out()).isEqualTo("3\n");
    }

    @Test
    void answersOtherCommands() {
        assertThat(GadgetProtocol.answer("{\"command\": \"ping\"}")).isEqualTo("{}");
        assertThat(GadgetProtocol.answer("{\"command\": \"x\"}")).isEqualTo("{\"error\":\"Unknown command: x\"}");
    }

    static Stream<String> badRequests() {
        return Stream.of(
                "",
                "null",
                "[]",
                "{",
                "{}",
                "{command: ping}",
                "{\"command\": \"ping\"} 1",
                "{\"command\": 1}",
                "{\"command\": \"compile\"}",
                "{\"command\": \"compile\", \"code\": \"1 + true\"}",
                "{\"command\": " + "[".repeat(10_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("badRequests")
    void aBadRequestGetsAnError(String request) {
        assertThat(answer(request).keySet()).containsExactly("error");
    }

    private static JsonObject answer(String request) {
        return JsonParser.parseString(GadgetProtocol.answer(request)).getAsJsonObject();
    }
}
