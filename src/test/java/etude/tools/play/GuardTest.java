package etude.tools.play;

import static etude.tools.play.Client.build;
import static etude.tools.play.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.limited.RunLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses, and that it says why in one sentence. */
class GuardTest {
    private static final String PROGRAM = build("hy", "1", "jvm");

    private static Playground playground;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        playground = Playground.start(0);
        client = new Client(playground);
    }

    @AfterAll
    static void stop() {
        playground.close();
    }

    private static void assertRefused(HttpResponse<String> response, int status, String reason) {
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(json(response.body()).get("error").getAsString())
                .contains(reason)
                .doesNotContain("Exception", "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:PORT, 200",
        "LOCALHOST:PORT, 200",
        "127.0.0.1:PORT, 200",
        "[::1]:PORT, 200",
        "localhost, 403",
        "localhost:1, 403",
        "other.invalid:PORT, 403",
        "localhost.other.invalid:PORT, 403"
    })
    void onlyOurOwnHostIsServed(String host, int status) throws IOException {
        String header = "Host: " + host.replace("PORT", "" + client.port());
        assertThat(client.raw("GET /api/catalogue HTTP/1.1\r\n" + header + "\r\n\r\n"))
                .isEqualTo(status);
    }

    @Test
    void aMissingOrRepeatedHostIsRefused() throws IOException {
        assertThat(client.raw("GET / HTTP/1.0\r\n\r\n")).isEqualTo(403);
        assertThat(client.raw("GET / HTTP/1.1\r\nHost: localhost:" + client.port() + "\r\nHost: other.invalid\r\n\r\n"))
                .isEqualTo(403);
    }

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:PORT, 200",
        "https://127.0.0.1:PORT, 403",
        "http://127.0.0.1:1, 403",
        "http://other.invalid, 403",
        "null, 403"
    })
    void onlyOurOwnOriginIsServed(String origin, int status) {
        HttpResponse<String> response = client.send(
                client.posting("/api/analyse", PROGRAM).header("Origin", origin.replace("PORT", "" + client.port())));
        assertThat(response.statusCode()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyse", "passes", "graph", "ranges", "code", "run", "stop"})
    void everyRequestIsAPostOfAJsonObjectWithItsFields(String name) {
        String path = "/api/" + name;
        assertRefused(client.get(path), 405, "POST");
        assertRefused(client.send(client.posting(path, PROGRAM).setHeader("Content-Type", "text/plain")), 415, "json");
        assertRefused(client.send(client.to(path).POST(BodyPublishers.ofString(PROGRAM))), 415, "json");
        assertRefused(client.post(path, "{}"), 400, "the field");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "7", "{language: hy}", "{} {}"})
    void malformedJsonIsRefused(String body) {
        assertRefused(client.post("/api/analyse", body), 400, "JSON");
    }

    @Test
    void deeplyNestedJsonIsRefused() {
        assertRefused(client.post("/api/analyse", "[".repeat(100_000) + "]".repeat(100_000)), 400, "JSON");
    }

    @ParameterizedTest
    @ValueSource(strings = {"language", "source", "target", "optimize", "strict", "edition", "step"})
    void aFieldOfTheWrongTypeIsNamed(String field) {
        assertRefused(client.post("/api/passes", build("hy", "1", "jvm", field, 7)), 400, "`" + field + "`");
    }

    @Test
    void anUnknownChoiceIsRefused() {
        assertRefused(client.post("/api/code", build("cobol", "1", "jvm")), 400, "klein");
        assertRefused(client.post("/api/code", build("hy", "1", "vax")), 400, "riscv");
        assertRefused(client.post("/api/code", build("hy", "1", "tm")), 422, "lacks");
    }

    @Test
    void anOversizedBodyIsRefusedWhetherOrNotItDeclaresItsLength() {
        byte[] body = (PROGRAM + " ".repeat(2 * Guard.MAX_BODY_BYTES)).getBytes(StandardCharsets.UTF_8);
        for (var publisher : List.of(
                BodyPublishers.ofByteArray(body), BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
            assertRefused(client.send(client.posting("/api/analyse", "").POST(publisher)), 413, "request");
        }
    }

    @Test
    void aSourceMayReachItsLimitButNotPassIt() {
        String largest = " ".repeat(Guard.MAX_SOURCE_BYTES - 1) + "1";
        assertThat(client.post("/api/analyse", build("hy", largest, "jvm")).statusCode())
                .isEqualTo(200);
        assertRefused(client.post("/api/analyse", build("hy", largest + " ", "jvm")), 413, "program");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/Playground.class",
                "/../play/index.html",
                "/%2e%2e/play/index.html",
                "/../../examples/index.toml",
                "/lib/dagre/dist/../index.js",
                "/lib/dagre/dist/..%2findex.js",
                "/lib/dagre/package.json",
                "/lib/dagre/dist/",
                "/lib/nothing/index.js",
                "/nothing.js",
                "/api/nothing"
            })
    void nothingButTheAssetsIsServed(String path) throws IOException {
        assertThat(client.raw("GET " + path + " HTTP/1.1\r\nHost: localhost:" + client.port() + "\r\n\r\n"))
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/catalogue", "/lib/dagre/dist/dagre.min.js", "/nothing"})
    void everyResponseForbidsForeignScriptsAndSniffing(String path) {
        var headers = client.get(path).headers();
        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow()).startsWith("default-src 'self';");
        assertThat(headers.firstValue("X-Content-Type-Options")).contains("nosniff");
    }

    @Test
    void aCompilationThatTakesTooLongIsGivenUp() throws IOException {
        try (Playground impatient = Playground.start(0, RunLimits.DEFAULT, Duration.ZERO)) {
            String source = "print_int(1);".repeat(5000);
            assertRefused(new Client(impatient).post("/api/passes", build("hy", source, "jvm")), 503, "too long");
        }
    }
}
