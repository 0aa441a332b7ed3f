package etude.tools.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** The part of an editor that receives the server's notifications. */
public final class Inbox implements LanguageClient {
    private final BlockingQueue<PublishDiagnosticsParams> diagnostics = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();

    /** Waits for the next diagnostics. The limit only keeps a broken server from hanging its caller. */
    public PublishDiagnosticsParams nextDiagnostics() {
        try {
            return requireNonNull(diagnostics.poll(2, TimeUnit.MINUTES), "no diagnostics came");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    List<PublishDiagnosticsParams> unreadDiagnostics() {
        return List.copyOf(diagnostics);
    }

    List<String> messages() {
        return List.copyOf(messages);
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        diagnostics.add(params);
    }

    @Override
    public void showMessage(MessageParams params) {
        messages.add(params.getMessage());
    }

    @Override
    public void logMessage(MessageParams params) {
        showMessage(params);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        throw new UnsupportedOperationException("the server has nothing to ask");
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException("the server collects nothing");
    }
}
