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

/**
 * The playground's HTTP server. It listens on loopback, and routes each request that the {@link Guard} admits to its
 * handler.
 */
public final class Playground implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    private interface Endpoint {
        Object answer(Request request) throws RequestException, DriverException;
    }

    private final HttpServer server;
    private final Guard guard;
    private final RunLimits limits;
    private final CompilerThreads workers;
    private final Runs runs;

    /** A thread for each request, so that none waits for another. */
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private Playground(HttpServer server, RunLimits limits, Duration timeout) {
        this.server = server;
        this.guard = new Guard(server.getAddress().getPort());
        this.limits = limits;
        this.workers = new CompilerThreads(timeout);
        this.runs = new Runs(limits);
    }

    /** Starts to serve on the given port. Port 0 means any free port. */
    public static Playground start(int port) throws IOException {
        return start(port, RunLimits.DEFAULT, TIMEOUT);
    }

    /** Starts to serve, with the given limits for a run and the given timeout for any other request. */
    static Playground start(int port, RunLimits limits, Duration timeout) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        Playground playground = new Playground(server, limits, timeout);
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
        } catch (RequestException | RuntimeException e) {
            Reply.of(RequestException.of(e)).send(exchange);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        } finally {
            exchange.close();
        }
    }

    private void route(HttpExchange exchange) throws RequestException, IOException, InterruptedException {
        switch (exchange.getRequestURI().getRawPath()) {
            case "/api/analyse" -> answer(exchange, Endpoints::analyse);
            case "/api/passes" -> answer(exchange, Endpoints::passes);
            case "/api/graph" -> answer(exchange, Endpoints::graph);
            case "/api/ranges" -> answer(exchange, Endpoints::ranges);
            case "/api/code" -> answer(exchange, Endpoints::code);
            case "/api/run" -> run(exchange);
            case "/api/stop" -> stop(exchange);
            default -> {
                Guard.requireMethod(exchange, "GET");
                get(exchange.getRequestURI()).send(exchange);
            }
        }
    }

    private Reply get(URI address) throws RequestException, IOException {
        return switch (address.getRawPath()) {
            case "/api/catalogue" -> Reply.json(Catalogue.read(limits));
            case "/api/explain" -> Reply.json(Endpoints.explain(address.getQuery()));
            default -> Assets.at(address.getRawPath());
        };
    }

    private void answer(HttpExchange exchange, Endpoint endpoint)
            throws RequestException, IOException, InterruptedException {
        Request request = Request.parse(Guard.jsonBody(exchange));
        workers.perform(() -> Reply.json(endpoint.answer(request))).send(exchange);
    }

    private void run(HttpExchange exchange) throws RequestException, IOException, InterruptedException {
        Request request = Request.parse(Guard.jsonBody(exchange));
        runs.serve(request.string("id"), workers.perform(() -> new ProgramRun(request)), exchange);
    }

    private void stop(HttpExchange exchange) throws RequestException, IOException {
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
