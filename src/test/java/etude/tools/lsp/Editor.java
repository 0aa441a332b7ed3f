package etude.tools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import etude.driver.SourceLanguage;
import etude.source.Span;
import etude.source.diagnostic.Edit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client of a server in this process, through pipes. It has one current document, in which {@code ‸} marks the cursor. */
final class Editor implements AutoCloseable {
    final Inbox inbox = new Inbox();
    final TextDocumentService service;
    private final LanguageServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Integer> status;
    private final SemanticTokensLegend legend;
    private final Pipe replies;

    private String text = "";
    TextDocumentIdentifier document = new TextDocumentIdentifier("file:///unopened.kln");
    Position cursor = new Position(0, 0);

    Editor() {
        this("{}");
    }

    Editor(String options) {
        Pipe requests = pipe();
        replies = pipe();
        status = CompletableFuture.supplyAsync(
                () -> Server.serve(
                        Channels.newInputStream(requests.source()), Channels.newOutputStream(replies.sink())),
                threads);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                inbox,
                Channels.newInputStream(replies.source()),
                Channels.newOutputStream(requests.sink()),
                threads,
                null);
        Future<Void> unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        service = server.getTextDocumentService();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        params.setInitializationOptions(JsonParser.parseString(options));
        legend = await(server.initialize(params))
                .getCapabilities()
                .getSemanticTokensProvider()
                .getLegend();
    }

    private static Pipe pipe() {
        try {
            return Pipe.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(2, TimeUnit.MINUTES).join();
    }

    List<Diagnostic> open(SourceLanguage language, String marked) {
        return open("file:///a" + language.extension(), "", marked);
    }

    List<Diagnostic> open(String uri, String languageId, String marked) {
        text = marked.replace("‸", "");
        String[] lines = marked.substring(0, Math.max(0, marked.indexOf('‸'))).split("\r\n|\r|\n", -1);
        cursor = new Position(lines.length - 1, lines[lines.length - 1].length());
        document = new TextDocumentIdentifier(uri);
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, languageId, 1, text)));
        return inbox.nextDiagnostics().getDiagnostics();
    }

    void change(int version, TextDocumentContentChangeEvent... changes) {
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), version), List.of(changes)));
    }

    /** What the text as it was opened has in a range. */
    String text(Range range) {
        return text.substring(offset(range.getStart()), offset(range.getEnd()));
    }

    int offset(Position position) {
        String[] lines = text.split("(?<=\n)|(?<=\r)(?!\n)", -1);
        return Stream.of(lines)
                        .limit(position.getLine())
                        .mapToInt(String::length)
                        .sum()
                + position.getCharacter();
    }

    String applied(WorkspaceEdit edit) {
        return Edit.apply(
                text,
                edit.getChanges().get(document.getUri()).stream()
                        .map(change -> new Edit(
                                new Span(
                                        offset(change.getRange().getStart()),
                                        offset(change.getRange().getEnd())),
                                change.getNewText()))
                        .toList());
    }

    List<CodeAction> fixes(Range range) {
        return await(service.codeAction(new CodeActionParams(document, range, new CodeActionContext(List.of()))))
                .stream()
                .map(Either::getRight)
                .toList();
    }

    /** The code in the hover, or nothing. */
    String hover() {
        Hover hover = await(service.hover(new HoverParams(document, cursor)));
        return hover == null
                ? ""
                : hover.getContents().getRight().getValue().split("```", -1)[1].strip();
    }

    List<Integer> definition() {
        return offsets(await(service.definition(new DefinitionParams(document, cursor)))
                .getLeft());
    }

    List<Integer> references(boolean withDeclaration) {
        return offsets(await(
                service.references(new ReferenceParams(document, cursor, new ReferenceContext(withDeclaration)))));
    }

    private List<Integer> offsets(List<? extends Location> locations) {
        return locations.stream()
                .map(location -> offset(location.getRange().getStart()))
                .toList();
    }

    String renamed(String name) {
        return applied(await(service.rename(new RenameParams(document, cursor, name))));
    }

    List<CompletionItem> completions() {
        return await(service.completion(new CompletionParams(document, cursor))).getLeft();
    }

    List<String> offered() {
        return completions().stream().map(CompletionItem::getLabel).toList();
    }

    SignatureHelp signatures() {
        return await(service.signatureHelp(new SignatureHelpParams(document, cursor)));
    }

    /** The text of the active parameter of the active signature. */
    String activeParameter() {
        SignatureHelp help = signatures();
        SignatureInformation signature = help.getSignatures().get(help.getActiveSignature());
        var place = signature
                .getParameters()
                .get(help.getActiveParameter())
                .getLabel()
                .getRight();
        return signature.getLabel().substring(place.getFirst(), place.getSecond());
    }

    /** Each semantic token as its type, its modifiers and its text, such as {@code function.declaration main}. */
    List<String> colours() {
        List<Integer> data = await(service.semanticTokensFull(new SemanticTokensParams(document)))
                .getData();
        List<String> colours = new ArrayList<>();
        int line = 0;
        int column = 0;
        for (int i = 0; i < data.size(); i += 5) {
            line += data.get(i);
            column = (data.get(i) == 0 ? column : 0) + data.get(i + 1);
            StringJoiner kind = new StringJoiner(".").add(legend.getTokenTypes().get(data.get(i + 3)));
            BitSet.valueOf(new long[] {data.get(i + 4)}).stream()
                    .forEach(bit -> kind.add(legend.getTokenModifiers().get(bit)));
            colours.add(kind + " "
                    + text(new Range(new Position(line, column), new Position(line, column + data.get(i + 2)))));
        }
        return colours;
    }

    @Override
    public void close() throws IOException {
        await(server.shutdown());
        server.exit();
        assertThat(await(status)).isZero();
        replies.sink().close();
        threads.shutdown();
    }
}
