package etude.tools.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/**
 * The language server for one connection to an editor, from {@code initialize} to {@code exit}.
 *
 * <p>One thread reads the messages and applies the edits, which is quick. A second one, the worker, analyses and
 * answers in the order of arrival. So typing never waits for the compiler, and each response refers to the text as it
 * was when the request arrived.
 */
public final class Server implements LanguageServer {
    private final Session session = new Session();
    private final Documents documents = new Documents(session);
    private final DocumentService documentService = new DocumentService(session, documents);

    private Server() {}

    /**
     * Serves until the editor says {@code exit} or its input ends. Returns the exit status that the protocol asks for: 0
     * if the editor said {@code shutdown} before, and otherwise 1.
     */
    public static int serve(InputStream in, OutputStream out) {
        Server server = new Server();
        return server.session.run(server, in, out);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        session.begin();
        Settings settings = Settings.read(params.getInitializationOptions(), session::warn);
        documents.configure(settings);
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(settings), new ServerInfo("etude")));
    }

    private static ServerCapabilities capabilities(Settings settings) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);

        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setPositionEncoding(PositionEncodingKind.UTF16);
        capabilities.setTextDocumentSync(sync);
        capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, settings.sigils()));
        capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ","), List.of(")")));
        capabilities.setSemanticTokensProvider(
                new SemanticTokensWithRegistrationOptions(SemanticTokenProvider.legend(), true));
        return capabilities;
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        return session.shutDown();
    }

    @Override
    public void exit() {
        session.exit();
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server writes no trace at any level.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documentService;
    }

    /** A program is one file, and the editor sends its text, so nothing else in a workspace matters. */
    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {}

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
        };
    }
}
