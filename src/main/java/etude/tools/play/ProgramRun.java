package etude.tools.play;

import com.sun.net.httpserver.HttpExchange;
import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Streams;
import etude.driver.limited.LimitedRun;
import etude.driver.limited.RunLimits;
import etude.driver.limited.RunOutcome;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program. One thread {@linkplain #perform performs} it and another {@linkplain #relay relays} what
 * happens to the page, so a page that is slow to read does not delay the program. The output limit bounds the size of
 * the queue between them.
 */
final class ProgramRun {
    /** The statuses that the command line gives for wrong usage and for Ctrl-C. */
    private static final int REFUSED = 2;

    private static final int INTERRUPTED = 130;

    private static final Duration HEARTBEAT = Duration.ofMillis(200);

    sealed interface Event {}

    record Output(String out) implements Event {}

    record ErrorOutput(String err) implements Event {}

    record End(Ending end) implements Event {}

    record Ending(int status, @Nullable String stoppedBy, long milliseconds) {}

    private final Compilation program;
    private final Options options;
    private final List<String> arguments;
    private final byte[] input;
    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

    ProgramRun(Request request) throws RequestException, DriverException {
        options = request.options();
        arguments = request.arguments();
        input = request.optionalString("input").getBytes(StandardCharsets.UTF_8);
        program = request.compile();
        if (!program.isAccepted()) {
            throw new RequestException(RequestException.DECLINED, "the program has errors; correct them first");
        }
    }

    /**
     * Runs the program until it ends or this thread is interrupted, and cleans up before the page is told that it has
     * ended.
     */
    void perform(RunLimits limits, Runnable cleanUp) {
        long start = System.nanoTime();
        int status = REFUSED;
        String stoppedBy = null;
        try (TextSink out = new TextSink(text -> events.add(new Output(text)));
                TextSink err = new TextSink(text -> events.add(new ErrorOutput(text)))) {
            Streams streams = new Streams(new ByteArrayInputStream(input), out, err);
            RunOutcome outcome = LimitedRun.perform(program, arguments, streams, options, limits);
            status = outcome.status();
            stoppedBy = outcome.exceeded()
                    .map(limit -> limit.name().toLowerCase(Locale.ROOT))
                    .orElse(null);
        } catch (CancellationException e) {
            status = INTERRUPTED;
            stoppedBy = "user";
        } catch (DriverException | RuntimeException e) {
            events.add(new ErrorOutput("etude: " + RequestException.of(e).getMessage() + "\n"));
        } finally {
            cleanUp.run();
            events.add(
                    new End(new Ending(status, stoppedBy, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start))));
        }
    }

    /** Sends each event as a line of JSON, up to the end of the run. */
    void relay(HttpExchange exchange) throws IOException, InterruptedException {
        Reply.describe(exchange, "application/x-ndjson");
        exchange.sendResponseHeaders(Reply.OK, 0);
        OutputStream page = exchange.getResponseBody();
        Event event;
        do {
            event = events.poll(HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
            // Only a write can detect that the page has closed, so a space, which JSON ignores, is sent as a heartbeat.
            page.write((event == null ? " " : Json.write(event) + "\n").getBytes(StandardCharsets.UTF_8));
            if (events.isEmpty()) {
                page.flush();
            }
        } while (!(event instanceof End));
    }
}
