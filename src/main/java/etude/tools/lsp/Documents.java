package etude.tools.lsp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * The documents that the editor has open. Each change leads to new diagnostics, unless a later change arrives first.
 */
final class Documents {
    private final Session session;
    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private @Nullable Settings settings;

    Documents(Session session) {
        this.session = session;
    }

    void configure(Settings chosen) {
        settings = chosen;
    }

    Optional<Document> find(String uri) {
        return Optional.ofNullable(open.get(uri));
    }

    /** A document that is not in one of Etude's languages is ignored. */
    void open(TextDocumentItem item) {
        if (settings != null) {
            settings.choiceFor(item.getUri(), item.getLanguageId())
                    .ifPresent(
                            choice -> update(new Document(item.getUri(), item.getVersion(), item.getText(), choice)));
        }
    }

    void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
        find(id.getUri())
                .ifPresent(old ->
                        update(old.after(changes, Objects.requireNonNullElse(id.getVersion(), old.version() + 1))));
    }

    void close(String uri) {
        if (open.remove(uri) != null && session.isServing()) {
            session.later(() -> session.publish(new PublishDiagnosticsParams(uri, List.of())));
        }
    }

    private void update(Document document) {
        if (session.isServing()) {
            open.put(document.uri(), document);
            session.later(() -> check(document));
        }
    }

    private void check(Document document) {
        if (isLatest(document)) {
            PublishDiagnosticsParams diagnostics = DiagnosticTranslator.of(document);
            if (isLatest(document)) {
                session.publish(diagnostics);
            }
        }
    }

    private boolean isLatest(Document document) {
        return document.equals(open.get(document.uri()));
    }
}
