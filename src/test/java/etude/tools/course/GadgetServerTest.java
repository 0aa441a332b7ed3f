package etude.tools.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.tools.course.GadgetServer.Limits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The server on loopback, with a protocol that echoes, crashes or hangs as it is told. */
class GadgetServerTest {
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final CountDownLatch cancelled = new CountDownLatch(1);
    private int port;

    private void start(int connections, Duration stepTime) throws IOException {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        GadgetServer server = new GadgetServer(address, new Limits(10, connections, stepTime), this::answer);
        FutureTask<Boolean> serving = new FutureTask<>(() -> {
            server.serve();
            return true;
        });
        new Thread(serving).start();
        opened.push(serving::get);
        opened.push(server);
        port = server.port();
    }

    private String answer(String request) {
        if (request.equals("crash")) {
            throw new StackOverflowError();
        }
        try {
            if (request.equals("hang")) {
                new CountDownLatch(1).await();
            }
        } catch (InterruptedException e) {
            cancelled.countDown();
        }
        return request;
    }

    @AfterEach
    void stop() throws Exception {
        for (AutoCloseable resource : opened) {
            resource.close();
        }
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        opened.push(socket);
        return socket;
    }

    private static String ask(Socket socket, String request) throws IOException {
        socket.getOutputStream().write(request.getBytes(UTF_8));
        socket.shutdownOutput();
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void servesOneClientWhileAnotherIsSilent() throws IOException {
        start(2, Duration.ofMinutes(1));
        Socket silent = connect();
        assertThat(ask(connect(), "second")).isEqualTo("second");
        assertThat(ask(silent, "first")).isEqualTo("first");
    }

    @Test
    void survivesALargeRequestACrashAndAReset() throws IOException {
        start(1, Duration.ofMinutes(1));
        assertThat(ask(connect(), "x".repeat(1_000_000))).contains("\"error\"", "larger than 10 bytes");
        assertThat(ask(connect(), "crash")).contains("\"error\"", "bug");
        try (Socket reset = connect()) {
            reset.setSoLinger(true, 0);
        }
        assertThat(ask(connect(), "0123456789")).isEqualTo("0123456789");
    }

    @Test
    void dropsASilentClientAndCancelsEndlessWork() throws Exception {
        start(1, Duration.ofSeconds(1));
        Socket silent = connect();
        assertThat(ask(connect(), "hang")).contains("\"error\"", "took more than");
        assertThat(silent.getInputStream().read()).isEqualTo(-1);
        cancelled.await();
    }
}
