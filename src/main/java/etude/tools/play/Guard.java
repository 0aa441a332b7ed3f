package etude.tools.play;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other web sites out. Loopback alone does not: any page in the user's browser can send a request there, and by
 * pointing its own name at 127.0.0.1 can even read the answer. The first gives itself away by its {@code Origin}, and
 * the second by its {@code Host}.
 */
final class Guard {
    static final int MAX_SOURCE_BYTES = 256 << 10;

    /** Leaves room for the escapes of JSON, and for the input of a run. */
    static final int MAX_BODY_BYTES = 4 * MAX_SOURCE_BYTES;

    private static final int DEFAULT_HTTP_PORT = 80;

    private final Set<String> hosts = new HashSet<>();

    Guard(int port) {
        for (String name : List.of("localhost", "127.0.0.1", "[::1]")) {
            hosts.add(name + ":" + port);
            if (port == DEFAULT_HTTP_PORT) {
                hosts.add(name);
            }
        }
    }

    void admit(HttpExchange exchange) throws Refusal {
        String host = header(exchange, "Host");
        if (host == null || !hosts.contains(host)) {
            throw new Refusal(Refusal.FOREIGN, "the playground answers only at the address that it printed");
        }
        String origin = header(exchange, "Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new Refusal(Refusal.FOREIGN, "the playground answers only its own page");
        }
    }

    static void requireMethod(HttpExchange exchange, String method) throws Refusal {
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Refusal(Refusal.WRONG_METHOD, "this address takes only " + method);
        }
    }

    /** The body of a POST. A form cannot claim to be JSON, and a foreign script only with a leave that it never gets. */
    static String jsonBody(HttpExchange exchange) throws Refusal, IOException {
        requireMethod(exchange, "POST");
        String type = header(exchange, "Content-Type");
        if (type == null || !type.split(";", -1)[0].strip().equals("application/json")) {
            throw new Refusal(Refusal.NOT_JSON, "the body must be sent as application/json");
        }
        // What arrives is counted, since a chunked body declares no length.
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw tooLarge("request", MAX_BODY_BYTES);
        }
        return new String(body, StandardCharsets.UTF_8);
    }

    static Refusal tooLarge(String what, int limit) {
        return new Refusal(
                Refusal.TOO_LARGE,
                "the " + what + " is larger than the playground's limit of " + (limit >> 10)
                        + " KiB; use the command line");
    }

    /** A header that is repeated comes out as a list, which matches nothing. */
    private static @Nullable String header(HttpExchange exchange, String name) {
        List<String> values = exchange.getRequestHeaders().get(name);
        return values == null ? null : String.join(", ", values).toLowerCase(Locale.ROOT);
    }
}
