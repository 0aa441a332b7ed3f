package etude.tools.lsp;

import static java.util.Objects.requireNonNull;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** The connection to an editor: its two threads, and which messages the protocol allows at each stage. */
final class Session {
    private enum Phase {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private final ExecutorService reader = thread("etude-lsp-reader");
    private final ExecutorService worker = thread("etude-lsp-worker");
    private volatile Phase phase = Phase.NEW;
    private volatile boolean hasExited;
    private volatile @Nullable LanguageClient client;

    private static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Passes messages to a server until there are no more and all are answered. Returns the exit status. */
    int run(LanguageServer server, InputStream in, OutputStream out) {
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, untilExit(in), out, reader, null);
        client = launcher.getRemoteProxy();
        try {
            launcher.startListening().get();
            worker.submit(() -> {}).get();
            return phase == Phase.SHUT_DOWN ? 0 : 1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException("the reader of messages failed", e);
        } finally {
            reader.shutdownNow();
            worker.shutdownNow();
        }
    }

    /** LSP4J listens until its input ends, and an editor may keep that open after {@code exit}. */
    private InputStream untilExit(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int read() throws IOException {
                return hasExited ? -1 : super.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return hasExited ? -1 : super.read(buffer, offset, length);
            }
        };
    }

    void begin() {
        if (phase != Phase.NEW) {
            throw error(ResponseErrorCode.InvalidRequest, "the server has been initialized already");
        }
        phase = Phase.SERVING;
    }

    /** The response is sent after the responses to all earlier requests. */
    CompletableFuture<@Nullable Object> shutDown() {
        CompletableFuture<@Nullable Object> answer = this.<@Nullable Object>answer(() -> null);
        phase = Phase.SHUT_DOWN;
        return answer;
    }

    void exit() {
        hasExited = true;
    }

    boolean isServing() {
        return phase == Phase.SERVING;
    }

    /** Runs a request on the worker thread, unless the editor cancels it first. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        return switch (phase) {
            case NEW -> throw error(ResponseErrorCode.ServerNotInitialized, "`initialize` has to come first");
            case SERVING -> CompletableFuture.supplyAsync(work, worker);
            case SHUT_DOWN -> throw error(ResponseErrorCode.InvalidRequest, "the server has been shut down");
        };
    }

    /** Queues a task for the worker thread. */
    void later(Runnable work) {
        worker.execute(work);
    }

    void publish(PublishDiagnosticsParams diagnostics) {
        requireNonNull(client).publishDiagnostics(diagnostics);
    }

    void warn(String message) {
        requireNonNull(client).showMessage(new MessageParams(MessageType.Warning, "etude: " + message));
    }

    /** The error for a request that is well formed but cannot be carried out. The editor shows the reason. */
    static ResponseErrorException refusal(String reason) {
        return error(ResponseErrorCode.RequestFailed, reason);
    }

    private static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
