package etude.tools.play;

import static etude.tools.play.Client.build;
import static etude.tools.play.Client.json;
import static etude.tools.play.Client.objects;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The form of each answer, on which the page relies. */
class EndpointsTest {
    private static final String ABS = "function main(n: integer): integer if n < 0 then -n else n * 1";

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

    @ParameterizedTest
    @CsvSource({
        "/lib/codemirror/lib/codemirror.js, text/javascript",
        "/lib/codemirror/lib/codemirror.css, text/css",
        "/lib/dagre/dist/dagre.min.js, text/javascript"
    })
    void assetsComeWithTheirTypes(String path, String type) {
        HttpResponse<String> response = client.get(path);
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).contains(type + "; charset=utf-8");
    }

    @Test
    void theCatalogueDescribesLanguagesTargetsAndLimits() {
        JsonObject catalogue = json(client.get("/api/catalogue").body());
        JsonObject klein = objects(catalogue, "languages").get(0);
        klein.remove("examples");
        assertThat(klein).isEqualTo(json("""
                {name: klein, title: Klein, extension: ".kln", editions: [], hasStrict: false,
                 targets: [interp, jvm, x86-64, llvm, tm, riscv]}"""));
        assertThat(objects(catalogue, "targets"))
                .filteredOn(target -> target.get("allocatesRegisters").getAsBoolean())
                .map(target -> target.get("name").getAsString())
                .containsExactly("x86-64", "tm", "riscv");
        assertThat(catalogue.get("limits"))
                .isEqualTo(json("{seconds: 10, megabytes: 512, outputBytes: 1048576, sourceBytes: 262144}"));
    }

    @Test
    void aCodeIsExplained() {
        JsonObject lesson = json(client.get("/api/explain?code=undefined-name").body());
        assertThat(lesson.get("code").getAsString()).isEqualTo("undefined-name");
        assertThat(objects(lesson, "examples").get(0).keySet()).containsExactly("language", "wrong", "right", "note");
        assertThat(client.get("/api/explain?code=nothing").statusCode()).isEqualTo(404);
        assertThat(client.get("/api/explain").statusCode()).isEqualTo(400);
    }

    @Test
    void aRejectedProgramIsAnalysedWithSpansInUtf16() {
        String source = "(*\uD83D\uDE00*) function main(count: integer): integer cuont";
        JsonObject findings = client.ask("/api/analyse", build("klein", source, "jvm"));
        assertThat(findings.get("accepted").getAsBoolean()).isFalse();
        assertThat(objects(findings, "tokens").get(0))
                .isEqualTo(json("{kind: COMMENT, category: comment, span: [0, 6]}"));
        assertThat(objects(findings, "tree"))
                .contains(json("{depth: 2, label: Name, detail: cuont, type: '?', span: [46, 51]}"));
        assertThat(objects(findings, "symbols")).anySatisfy(symbol -> {
            assertThat(symbol.get("kind").getAsString()).isEqualTo("parameter");
            assertThat(symbol.get("owner").getAsString()).isEqualTo("main");
            assertThat(symbol.get("declaration")).hasToString("[21,26]");
        });
        assertThat(objects(findings, "diagnostics")).anySatisfy(error -> {
            assertThat(error.get("severity").getAsString()).isEqualTo("error");
            assertThat(error.get("code").getAsString()).isEqualTo("undefined-name");
            assertThat(objects(objects(error, "help").get(0), "edits"))
                    .containsExactly(json("{span: [46, 51], replacement: count}"));
        });
    }

    @Test
    void aVeryDeepTreeIsAnswered() {
        JsonObject findings = client.ask("/api/analyse", build("hy", "1" + "+1".repeat(20_000), "jvm"));
        assertThat(objects(findings, "tree")).anyMatch(node -> node.get("depth").getAsInt() > 20_000);
    }

    @Test
    void aPassShowsItsChanges() {
        JsonObject view = client.ask("/api/passes", build("klein", ABS, "tm", "step", "early-simplify"));
        assertThat(view.get("step").getAsString()).isEqualTo("early-simplify");
        assertThat(objects(view, "steps").get(0).keySet()).containsExactly("name", "description", "added", "removed");
        assertThat(objects(view, "lines")).anySatisfy(line -> {
            assertThat(line.get("text").getAsString()).contains("mul");
            assertThat(line.get("change").getAsString()).isEqualTo("removed");
            assertThat(line.getAsJsonArray("span").get(0).getAsInt()).isGreaterThan(ABS.indexOf("else"));
        });
    }

    @Test
    void aStepThatDoesNotRunMeansTheLast() {
        JsonObject view = client.ask("/api/passes", build("klein", ABS, "tm", "step", "inline", "optimize", false));
        assertThat(view.get("step").getAsString()).isEqualTo("tail-calls");
    }

    @Test
    void aGraphHasBlocksAndLabelledEdges() {
        JsonObject main =
                objects(client.ask("/api/graph", build("klein", ABS, "tm", "step", "lowering")), "functions").stream()
                        .filter(function -> function.get("name").getAsString().equals("main"))
                        .findFirst()
                        .orElseThrow();
        assertThat(objects(main, "edges"))
                .contains(
                        json("{from: entry, to: then, label: 'true'}"),
                        json("{from: entry, to: else, label: 'false'}"));
        JsonObject entry = objects(main, "blocks").get(0);
        assertThat(entry.get("heading").getAsString()).isEqualTo("entry:");
        assertThat(objects(entry, "lines").get(0).keySet()).containsExactly("text", "span");
    }

    @Test
    void rangesNeedATargetWithRegisters() {
        JsonObject function = objects(client.ask("/api/ranges", build("klein", ABS, "riscv")), "functions")
                .get(0);
        assertThat(objects(function, "instructions").get(0).get("block").getAsString())
                .isEqualTo("entry");
        assertThat(objects(objects(function, "values").get(0), "intervals")
                        .get(0)
                        .keySet())
                .containsExactly("from", "to", "location", "inRegister");
        assertThat(client.post("/api/ranges", build("klein", ABS, "jvm")).statusCode())
                .isEqualTo(422);
    }

    @ParameterizedTest
    @ValueSource(strings = {"interp", "jvm", "x86-64", "llvm", "tm", "riscv"})
    void codePointsBackAtTheSource(String target) {
        assertThat(objects(client.ask("/api/code", build("klein", ABS, target)), "lines"))
                .anyMatch(line -> line.get("span").isJsonArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"passes", "graph", "ranges", "code", "run"})
    void aRejectedProgramGoesNoFurther(String name) {
        HttpResponse<String> response = client.post("/api/" + name, build("klein", "function", "tm", "id", "a"));
        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(response.body()).contains("has errors");
    }
}
