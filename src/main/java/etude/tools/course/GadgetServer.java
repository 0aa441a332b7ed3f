package etude.tools.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A TCP server with one request for each connection. The client sends its request and shuts down its sending side; the
 * server sends the response and closes.
 *
 * <p>Each connection has a thread that takes it through three steps: receive, answer and send. Each step runs on
 * another thread and has a time limit. Cancelling it interrupts that thread, which stops a compilation and closes a
 * socket that is being waited for.
 */
final class GadgetServer implements AutoCloseable {
    /**
     * The limits on clients.
     *
     * @param connections how many are served at once; further ones wait in the system's backlog
     * @param stepTime the time for each of receiving, answering and sending
     */
    record Limits(int requestBytes, int connections, Duration stepTime) {
        static final Limits DEFAULT = new Limits(1 << 20, 32, Duration.ofSeconds(30));
    }

    private static final int BACKLOG = 32;
    private static final int CLOSING_SECONDS = 5;

    private final ServerSocketChannel listener = ServerSocketChannel.open();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Limits limits;
    private final UnaryOperator<String> protocol;
    private final Semaphore permits;

    GadgetServer(InetSocketAddress address, Limits limits, UnaryOperator<String> protocol) throws IOException {
        this.limits = limits;
        this.protocol = protocol;
        this.permits = new Semaphore(limits.connections());
        try {
            listener.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address, BACKLOG);
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    int port() {
        return listener.socket().getLocalPort();
    }

    boolean isOpen() {
        return listener.isOpen();
    }

    /** Serves until the server is closed or this thread is interrupted. */
    void serve() throws IOException {
        try {
            while (true) {
                permits.acquire();
                SocketChannel client = listener.accept();
                threads.execute(() -> handle(client));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ClosedChannelException | RejectedExecutionException closed) {
            // This is how serving ends.
        }
    }

    private void handle(SocketChannel client) {
        try (client) {
            String request = await(threads.submit(() -> receive(client)));
            byte[] response = answer(request).getBytes(UTF_8);
            await(threads.submit(() -> send(response, client)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | ExecutionException | TimeoutException | RejectedExecutionException lost) {
            // The client has disconnected or stalled, or the server is closing, so no response can be sent.
        } finally {
            permits.release();
        }
    }

    /** The request, or null if it is too large. */
    private @Nullable String receive(SocketChannel client) throws IOException {
        InputStream in = Channels.newInputStream(client);
        byte[] request = in.readNBytes(limits.requestBytes());
        // Closing with unread bytes would reset the connection, and the client might lose the response.
        long excess = in.transferTo(OutputStream.nullOutputStream());
        return excess == 0 ? new String(request, UTF_8) : null;
    }

    private String answer(@Nullable String request) throws InterruptedException {
        if (request == null) {
            return GadgetProtocol.error("the request is larger than " + limits.requestBytes() + " bytes");
        }
        try {
            return await(threads.submit(() -> protocol.apply(request)));
        } catch (TimeoutException e) {
            return GadgetProtocol.error(
                    "the request took more than " + limits.stepTime().toMillis() + " ms");
        } catch (ExecutionException e) {
            return GadgetProtocol.error("this is a bug in Etude: " + e.getMessage());
        }
    }

    private static SocketChannel send(byte[] response, SocketChannel client) throws IOException {
        Channels.newOutputStream(client).write(response);
        return client.shutdownOutput();
    }

    private <T> T await(Future<T> step) throws InterruptedException, ExecutionException, TimeoutException {
        try {
            return step.get(limits.stepTime().toMillis(), MILLISECONDS);
        } finally {
            step.cancel(true);
        }
    }

    /** Stops listening, cancels the requests under way, and gives them a moment to delete their files. */
    @Override
    public void close() {
        threads.shutdownNow();
        try {
            listener.close();
            threads.awaitTermination(CLOSING_SECONDS, SECONDS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
