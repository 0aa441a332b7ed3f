package etude.tools.play;

import static etude.tools.play.Client.build;
import static etude.tools.play.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import etude.driver.limited.RunLimits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Isolated;

/** Running programs, and all the ways in which a run ends. */
@Timeout(120)
@Isolated("It looks for stray child processes")
class RunsTest {
    private static final String ENDLESS = "print_int(7); while true do {}";
    private static final RunLimits AMPLE = RunLimits.DEFAULT.withTime(Duration.ofMinutes(1));

    private final Set<ProcessHandle> strangers = children();
    private Playground playground;
    private Client client;

    private record Transcript(String out, String err, JsonObject end) {
        static Transcript of(Iterator<JsonObject> events) {
            StringBuilder out = new StringBuilder();
            StringBuilder err = new StringBuilder();
            JsonObject event = events.next();
            for (; !event.has("end"); event = events.next()) {
                String stream = event.has("out") ? "out" : "err";
                (event.has("out") ? out : err).append(event.get(stream).getAsString());
            }
            assertThat(events).isExhausted();
            JsonObject end = event.getAsJsonObject("end");
            assertThat(end.remove("milliseconds")).isNotNull();
            return new Transcript(out.toString(), err.toString(), end);
        }
    }

    private static Set<ProcessHandle> children() {
        return ProcessHandle.current().children().collect(Collectors.toSet());
    }

    private void start(RunLimits limits) throws IOException {
        playground = Playground.start(0, limits, Duration.ofMinutes(1));
        client = new Client(playground);
    }

    private Iterator<JsonObject> run(String id, String source) {
        return client.run(build("hy", source, "jvm", "id", id));
    }

    @AfterEach
    void closingLeavesNoProcess() {
        playground.close();
        assertThat(children()).isSubsetOf(strangers);
    }

    @Test
    void aProgramGetsItsArgumentsAndInput() throws IOException {
        start(AMPLE);
        String source = "fun main(args: Array<String>) { println(args[1] + readln()); println(args[2]) }";
        Transcript run = Transcript.of(
                client.run(build("k0", source, "jvm", "id", "a", "arguments", "x 'y z'", "input", "\u00e9<b>\n")));
        assertThat(run.out).isEqualTo("y z\u00e9<b>\n");
        assertThat(run.err).startsWith("program.kt:1:").contains("runtime error");
        assertThat(run.end).isEqualTo(json("{status: 3, stoppedBy: null}"));
    }

    @Test
    void anEndlessRunStreamsItsOutputBlocksNothingAndCanBeStopped() throws IOException {
        start(AMPLE);
        Iterator<JsonObject> events = run("a", ENDLESS);
        assertThat(events.next().get("out").getAsString()).startsWith("7");
        assertThat(client.ask("/api/analyse", build("hy", "1", "jvm")).has("tokens"))
                .isTrue();
        assertThat(client.post("/api/run", build("hy", "1", "jvm", "id", "a")).statusCode())
                .isEqualTo(409);
        assertThat(client.ask("/api/stop", "{\"id\": \"unknown\"}").size()).isZero();
        client.ask("/api/stop", "{\"id\": \"a\"}");
        assertThat(Transcript.of(events).end).isEqualTo(json("{status: 130, stoppedBy: user}"));
        assertThat(children()).isSubsetOf(strangers);
    }

    @Test
    void onlySoManyRunAtOnce() throws IOException {
        start(AMPLE);
        List<Iterator<JsonObject>> runs = new ArrayList<>();
        for (int i = 0; i < Runs.MOST_AT_ONCE; i++) {
            runs.add(run("run " + i, ENDLESS));
        }
        String another = build("hy", ENDLESS, "jvm", "id", "another");
        assertThat(client.post("/api/run", another).statusCode()).isEqualTo(503);
        client.ask("/api/stop", "{\"id\": \"run 0\"}");
        assertThat(Transcript.of(runs.get(0)).end.get("stoppedBy").getAsString())
                .isEqualTo("user");
        client.run(another);
    }

    @Test
    void hangingUpStopsASilentRun() throws IOException, InterruptedException {
        start(AMPLE);
        String body = build("hy", "while true do {}", "jvm", "id", "a");
        String request = "POST /api/run HTTP/1.1\r\nHost: localhost:" + client.port()
                + "\r\nContent-Type: application/json\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
        assertThat(client.raw(request)).isEqualTo(200);
        // The id is free again only when the run is over.
        int status;
        do {
            Thread.sleep(100);
            status = client.raw(request);
        } while (status == 409);
        assertThat(status).isEqualTo(200);
    }

    @Test
    void timeIsLimited() throws IOException {
        start(AMPLE.withTime(Duration.ofMillis(200)));
        assertThat(Transcript.of(run("a", ENDLESS)).end).isEqualTo(json("{status: 3, stoppedBy: time}"));
    }

    @Test
    void outputIsLimited() throws IOException {
        start(AMPLE.withOutputBytes(100));
        Transcript run = Transcript.of(run("a", "while true do print_int(7)"));
        assertThat(run.out).isEqualTo("7\n".repeat(50));
        assertThat(run.end).isEqualTo(json("{status: 3, stoppedBy: output}"));
    }

    @Test
    void memoryIsLimited() throws IOException {
        start(AMPLE.withMemoryBytes(64 << 20));
        String source = "fun main() { var s: String = \"x\"; while (true) { s = s + s; println(s.length) } }";
        assertThat(Transcript.of(client.run(build("k0", source, "jvm", "id", "a"))).end)
                .isEqualTo(json("{status: 3, stoppedBy: memory}"));
    }
}
