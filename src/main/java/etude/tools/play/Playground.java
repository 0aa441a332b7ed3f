package etude.tools.play;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import etude.driver.DriverException;
import etude.driver.limited.RunLimits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The server: it listens on loopback, and hands each request that the {@link Guard} admits to whoever answers it. */
public final class Playground implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private interface Question {
        Object answer(Request request) throws Refusal, DriverException;
    }

    private final HttpServer server;
    private final Guard guard;
    private final RunLimits limits;
    private final CompilerThreads workers;
    private final Runs runs;

    /** A thread for each request, so that none waits for another. */
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private Playground(HttpServer server, RunLimits limits, Duration patience) {
        this.server = server;
        this.guard = new Guard(server.getAddress().getPort());
        this.limits = limits;
        this.workers = new CompilerThreads(patience);
        this.runs = new Runs(limits);
    }

    /** Starts to serve on a port, or for 0 on any that is free. */
    public static Playground start(int port) throws IOException {
        return start(port, RunLimits.DEFAULT, PATIENCE);
    }

    /** Likewise, with the limits of a run, and the time that any other answer may take. */
    static Playground start(int port, RunLimits limits, Duration patience) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        Playground playground = new Playground(server, limits, patience);
        server.setExecutor(playground.threads);
        server.createContext("/", playground::serve);
        server.start();
        return playground;
    }

    /** Where the page is. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    private void serve(HttpExchange exchange) throws IOException {
        try {
            guard.admit(exchange);
            route(exchange);
        } catch (Refusal | RuntimeException e) {
            Reply.of(Refusal.of(e)).send(exchange);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        } finally {
            exchange.close();
        }
    }

    private void route(HttpExchange exchange) throws Refusal, IOException, InterruptedException {
        switch (exchange.getRequestURI().getRawPath()) {
            case "/api/analyse" -> answer(exchange, Answers::analyse);
            case "/api/passes" -> answer(exchange, Answers::passes);
            case "/api/graph" -> answer(exchange, Answers::graph);
            case "/api/ranges" -> answer(exchange, Answers::ranges);
            case "/api/code" -> answer(exchange, Answers::code);
            case "/api/run" -> run(exchange);
            case "/api/stop" -> stop(exchange);
            default -> {
                Guard.requireMethod(exchange, "GET");
                look(exchange.getRequestURI()).send(exchange);
            }
        }
    }

    private Reply look(URI address) throws Refusal, IOException {
        return switch (address.getRawPath()) {
            case "/api/catalogue" -> Reply.json(Catalogue.read(limits));
            case "/api/explain" -> Reply.json(Answers.explain(address.getQuery()));
            default -> Assets.at(address.getRawPath());
        };
    }

    private void answer(HttpExchange exchange, Question question) throws Refusal, IOException, InterruptedException {
        Request request = Request.parse(Guard.jsonBody(exchange));
        workers.perform(() -> Reply.json(question.answer(request))).send(exchange);
    }

    private void run(HttpExchange exchange) throws Refusal, IOException, InterruptedException {
        Request request = Request.parse(Guard.jsonBody(exchange));
        runs.serve(request.string("id"), workers.perform(() -> new ProgramRun(request)), exchange);
    }

    private void stop(HttpExchange exchange) throws Refusal, IOException {
        runs.stop(Request.parse(Guard.jsonBody(exchange)).string("id"));
        Reply.json(Map.of()).send(exchange);
    }

    /** Stops serving, and returns when no program is running any more. */
    @Override
    public void close() {
        runs.close();
        server.stop(0);
        workers.close();
        threads.shutdownNow();
    }
}
