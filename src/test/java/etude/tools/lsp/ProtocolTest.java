package etude.tools.lsp;

import static etude.driver.SourceLanguage.HY;
import static etude.driver.SourceLanguage.K0;
import static etude.driver.SourceLanguage.KLEIN;
import static etude.driver.SourceLanguage.SIMPLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import etude.driver.SourceLanguage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Positions, synchronization, settings, and the start and end of a connection. */
class ProtocolTest {
    private final Editor editor = new Editor();

    @AfterEach
    void shutDown() throws IOException {
        editor.close();
    }

    private static TextDocumentContentChangeEvent replace(
            int line, int column, int endLine, int endColumn, String text) {
        return new TextDocumentContentChangeEvent(
                new Range(new Position(line, column), new Position(endLine, endColumn)), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsCountUtf16UnitsOfTheEditorsText(String lineEnd) {
        String text = "\uFEFF(* 😀 *) function main(n: integer): integer\n(* a\n\n😀 *) ‸n + m".replace("\n", lineEnd);
        Diagnostic error = editor.open(KLEIN, text).get(0);
        assertThat(error.getRange()).isEqualTo(new Range(new Position(3, 10), new Position(3, 11)));
        assertThat(editor.definition()).containsExactly(text.indexOf("n:"));
        assertThat(editor.colours())
                .startsWith("comment (* 😀 *)", "keyword function")
                .containsSequence("comment (* a", "comment 😀 *)");

        editor.change(
                2,
                replace(1, 0, 3, 6, ""),
                replace(1, 4, 1, 5, "k"),
                replace(0, 24, 0, 25, "k"),
                replace(1, 0, 1, 1, "k"));
        assertThat(editor.inbox.nextDiagnostics().getDiagnostics()).isEmpty();
    }

    @Test
    void aFixEndsLinesAsTheDocumentDoes() {
        Diagnostic error = editor.open(SourceLanguage.EK, "def int run() {\r\nreturn arg(0);\r\n}\r\n")
                .get(0);
        assertThat(editor.applied(editor.fixes(error.getRange()).get(0).getEdit()))
                .startsWith("extern int arg(int);\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void theLatestEditWinsAndClosingClears() {
        editor.open(HY, "1");
        for (int version = 2; version <= 50; version++) {
            editor.change(version, new TextDocumentContentChangeEvent("name" + version));
        }
        editor.hover();
        List<PublishDiagnosticsParams> published = editor.inbox.unreadDiagnostics();
        assertThat(published)
                .map(PublishDiagnosticsParams::getVersion)
                .isSorted()
                .endsWith(50);
        assertThat(published
                        .get(published.size() - 1)
                        .getDiagnostics()
                        .get(0)
                        .getMessage()
                        .getLeft())
                .contains("name50");

        editor.service.didClose(new DidCloseTextDocumentParams(editor.document));
        assertThat(editor.hover()).isEmpty();
        assertThat(editor.inbox.unreadDiagnostics())
                .hasSize(published.size() + 1)
                .last()
                .matches(last -> last.getDiagnostics().isEmpty());
    }

    @Test
    void aPositionOutOfRangeMeansTheNearestOne() {
        editor.open(HY, "var x = 1;\nx");
        for (Position beyond : List.of(new Position(1, Integer.MAX_VALUE), new Position(Integer.MAX_VALUE, 0))) {
            editor.cursor = beyond;
            assertThat(editor.hover()).isEqualTo("x: Int");
        }
        editor.cursor = new Position(-1, -1);
        assertThat(editor.hover()).isEqualTo("Unit");
        editor.change(2, replace(0, 99, 0, 99, " x;"), replace(9, 0, 99, 0, " + y"));
        assertThat(editor.inbox
                        .nextDiagnostics()
                        .getDiagnostics()
                        .get(0)
                        .getRange()
                        .getStart())
                .isEqualTo(new Position(1, 4));
    }

    @Test
    void aDocumentThatIsUnknownOrForeignIsLeftAlone() {
        editor.change(2, replace(0, 0, 0, 0, "x"));
        assertThat(editor.hover()).isEmpty();
        editor.document = new TextDocumentIdentifier("file:///a.py");
        editor.service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem("file:///a.py", "python", 1, "x")));
        assertThat(editor.hover()).isEmpty();
        assertThat(editor.inbox.unreadDiagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"untitled:Untitled-1, etude-hy", "file:///a.txt, hy", "file:///a.kln, hy", "file:///A.HY, plaintext"})
    void theLanguageIdComesBeforeTheExtension(String uri, String languageId) {
        assertThat(editor.open(uri, languageId, "‸read_int()")).isEmpty();
        assertThat(editor.colours()).containsExactly("function.defaultLibrary read_int");
    }

    @Test
    void aTreeOfAnyDepthCanBeHovered() {
        editor.open(K0, "fun main() { println(‸1" + " + 1".repeat(20_000) + ") }");
        assertThat(editor.hover()).isEqualTo("Int");
    }

    @Test
    void settingsChooseDialects() throws IOException {
        String later = "int main() { print 1; ‸0 }";
        String lax = "fun main() { println(1)\nval a = 1\nprintln(a) }";
        assertThat(editor.open(SIMPLE, later)).isNotEmpty();
        assertThat(editor.offered()).doesNotContain("newline");
        assertThat(editor.open(K0, lax)).noneMatch(problem -> problem.getSeverity() == DiagnosticSeverity.Error);
        try (Editor configured = new Editor("{simple: {edition: '2022'}, k0: {strict: true}}")) {
            assertThat(configured.open(SIMPLE, later)).isEmpty();
            assertThat(configured.offered()).contains("newline");
            assertThat(configured.open(K0, lax)).anyMatch(problem -> problem.getSeverity() == DiagnosticSeverity.Error);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{simple: {edition: 1999}}",
                "{simple: {strict: true}}",
                "{simple: 1}",
                "{simple: {year: 1}}",
                "{simpel: {}}"
            })
    void wrongSettingsAreNamedAndIgnored(String options) throws IOException {
        try (Editor configured = new Editor(options)) {
            assertThat(configured.open(SIMPLE, SampleProgram.SIMPLE.text)).isEmpty();
            assertThat(configured.inbox.messages()).singleElement().asString().contains("are ignored");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1, ''",
        "exit, 1, ''",
        "initialize exit shutdown, 1, ok",
        "initialize shutdown, 0, ok ok",
        "initialize shutdown exit, 0, ok ok",
        "shutdown exit, 1, -32002",
        "initialize initialize, 1, ok -32600",
        "initialize unheard-of, 1, ok -32601",
        "initialize shutdown shutdown, 0, ok ok -32600"
    })
    void theStagesOfAConnectionAreThoseOfTheProtocol(String methods, int status, String answers) {
        StringBuilder input = new StringBuilder();
        for (String method : methods.isEmpty() ? new String[0] : methods.split(" ", -1)) {
            String id = method.equals("exit") ? "" : "\"id\":" + input.length() + ",";
            String params = method.equals("initialize") ? ",\"params\":{\"capabilities\":{}}" : "";
            String message = "{\"jsonrpc\":\"2.0\"," + id + "\"method\":\"" + method + "\"" + params + "}";
            input.append("Content-Length: " + message.length() + "\r\n\r\n" + message);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(Server.serve(new ByteArrayInputStream(input.toString().getBytes(UTF_8)), out))
                .isEqualTo(status);
        assertThat(Stream.of(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n", -1))
                        .filter(message -> !message.isEmpty())
                        .map(message -> JsonParser.parseString(message).getAsJsonObject())
                        .sorted(Comparator.comparingInt(
                                message -> message.get("id").getAsInt()))
                        .map(message -> message.has("error")
                                ? message.getAsJsonObject("error").get("code").toString()
                                : "ok")
                        .collect(Collectors.joining(" ")))
                .isEqualTo(answers);
    }
}
