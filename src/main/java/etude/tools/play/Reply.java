package etude.tools.play;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A whole response. */
final class Reply {
    static final int OK = 200;

    /** The editor and the charts position their parts by inline styles. No script is inline. */
    private static final String POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
            + "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /**
     * A client that is disconnected while it is still sending may never read the error response. So up to this much of
     * its body is read and discarded.
     */
    private static final int MAX_DISCARDED_BYTES = 32 << 20;

    record Failure(String error) {}

    private final int status;
    private final String type;
    private final byte[] body;

    Reply(int status, String type, byte[] body) {
        this.status = status;
        this.type = type;
        this.body = body.clone();
    }

    static Reply json(Object value) {
        return json(OK, value);
    }

    static Reply of(RequestException refusal) {
        return json(refusal.status(), new Failure(String.valueOf(refusal.getMessage())));
    }

    private static Reply json(int status, Object value) {
        return new Reply(status, "application/json", Json.write(value).getBytes(StandardCharsets.UTF_8));
    }

    void send(HttpExchange exchange) throws IOException {
        discard(exchange.getRequestBody());
        describe(exchange, type);
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** Sets the headers that every response has. */
    static void describe(HttpExchange exchange, String type) {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cache-Control", "no-store");
    }

    private static void discard(InputStream rest) throws IOException {
        byte[] buffer = new byte[8192];
        int discarded = 0;
        for (int count = 0; count >= 0 && discarded < MAX_DISCARDED_BYTES; count = rest.read(buffer)) {
            discarded += count;
        }
    }
}
