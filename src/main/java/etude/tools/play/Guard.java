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
 * Rejects requests from other web sites. Listening only on loopback is not enough: any page in the user's browser can
 * send a request there (cross-site request forgery), and can even read the response if it points its own host name at
 * 127.0.0.1 (DNS rebinding). The {@code Origin} header reveals the first attack, and the {@code Host} header the
 * second.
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

    void admit(HttpExchange exchange) throws RequestException {
        String host = header(exchange, "Host");
        if (host == null || !hosts.contains(host)) {
            throw new RequestException(
                    RequestException.FOREIGN, "the playground answers only at the address that it printed");
        }
        String origin = header(exchange, "Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new RequestException(RequestException.FOREIGN, "the playground answers only its own page");
        }
    }

    static void requireMethod(HttpExchange exchange, String method) throws RequestException {
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new RequestException(RequestException.WRONG_METHOD, "this address takes only " + method);
        }
    }

    /**
     * The body of a POST, which must be JSON. An HTML form cannot send that content type, and a cross-origin script
     * would need a CORS preflight, which this server never grants.
     */
    static String jsonBody(HttpExchange exchange) throws RequestException, IOException {
        requireMethod(exchange, "POST");
        String type = header(exchange, "Content-Type");
        if (type == null || !type.split(";", -1)[0].strip().equals("application/json")) {
            throw new RequestException(RequestException.NOT_JSON, "the body must be sent as application/json");
        }
        // The bytes are counted as they arrive, because a chunked body declares no length.
        byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw tooLarge("request", MAX_BODY_BYTES);
        }
        return new String(body, StandardCharsets.UTF_8);
    }

    static RequestException tooLarge(String what, int limit) {
        return new RequestException(
                RequestException.TOO_LARGE,
                "the " + what + " is larger than the playground's limit of " + (limit >> 10)
                        + " KiB; use the command line");
    }

    /** The values of a repeated header are joined with commas, so that they match no allowed value. */
    private static @Nullable String header(HttpExchange exchange, String name) {
        List<String> values = exchange.getRequestHeaders().get(name);
        return values == null ? null : String.join(", ", values).toLowerCase(Locale.ROOT);
    }
}
