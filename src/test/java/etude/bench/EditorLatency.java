package etude.bench;

import etude.driver.SourceLanguage;
import etude.tools.lsp.Inbox;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The time from an edit of a 5,000-line file to its diagnostics, through the pipes of a running {@code etude lsp}. */
final class EditorLatency {
    private static final int LINES = 5000;
    private static final int WARM_UP_EDITS = 60;
    private static final int TIMED_EDITS = 41;

    /** Each edit replaces the start of this expression, in the middle of the file. */
    private static final String EDITED = "1 + 2";

    private final Inbox inbox = new Inbox();
    private final Map<String, Double> milliseconds = new LinkedHashMap<>();

    Map<String, Double> measure() throws IOException, InterruptedException {
        Process process = new ProcessBuilder("./etude", "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        ExecutorService listener = Executors.newSingleThreadExecutor();
        try {
            Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                    inbox, process.getInputStream(), process.getOutputStream(), listener, null);
            Future<Void> unused = launcher.startListening();
            LanguageServer server = launcher.getRemoteProxy();
            server.initialize(new InitializeParams()).join();
            for (SourceLanguage language : SourceLanguage.values()) {
                measure(server.getTextDocumentService(), language);
            }
            server.shutdown().join();
            server.exit();
            process.waitFor();
        } finally {
            process.destroy();
            listener.shutdown();
        }
        return milliseconds;
    }

    private void measure(TextDocumentService service, SourceLanguage language) throws IOException {
        String uri = "file:///large" + language.extension();
        String text = program(language);
        int offset = text.indexOf(EDITED, text.length() / 2);
        int line = (int) text.substring(0, offset).lines().count() - 1;
        int column = offset - text.lastIndexOf('\n', offset) - 1;
        Range digit = new Range(new Position(line, column), new Position(line, column + 1));
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, language.toString(), 0, text)));
        inbox.nextDiagnostics();

        List<String> cases = List.of("valid", "unknown name", "syntax error");
        List<String> keys = List.of("7", "q", ")");
        double[][] times = new double[cases.size()][TIMED_EDITS];
        int version = 0;
        for (int round = -WARM_UP_EDITS / cases.size(); round < TIMED_EDITS; round++) {
            for (int i = 0; i < cases.size(); i++) {
                long start = System.nanoTime();
                service.didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(digit, keys.get(i)))));
                PublishDiagnosticsParams answer = inbox.nextDiagnostics();
                times[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
                if (answer.getVersion() != version || answer.getDiagnostics().isEmpty() != (i == 0)) {
                    throw new IOException("wrong diagnostics for " + language + ", " + cases.get(i) + ": " + answer);
                }
            }
        }
        for (int i = 0; i < cases.size(); i++) {
            Arrays.sort(times[i]);
            milliseconds.put(language + ", " + cases.get(i) + ", median ms", times[i][TIMED_EDITS / 2]);
        }
        milliseconds.put(
                language + ", slowest edit, ms",
                Stream.of(times)
                        .mapToDouble(each -> each[TIMED_EDITS - 1])
                        .max()
                        .orElseThrow());
    }

    /** A chain of functions, each of which calls the one before. */
    private static String program(SourceLanguage language) {
        String function = function(language);
        int count = LINES / (int) function.lines().count();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(function.replace("THIS", "f" + i).replace("LAST", "f" + Math.max(0, i - 1)));
        }
        return text + entryPoint(language).replace("LAST", "f" + (count - 1));
    }

    private static String function(SourceLanguage language) {
        return switch (language) {
            case KLEIN -> """
                    function THIS(x: integer, y: integer): integer
                      if x < y * 3 then
                        LAST(x + y / 7, y - x * (1 + 2))
                      else
                        (x - y) * (x + y) / 5
                    """;
            case HY -> """
                    fun THIS(x: Int, y: Int): Int {
                      var k = x * (1 + 2);
                      while k > y do { k = k - y / 7; }
                      return LAST(k + x, y - 1) * 5;
                    }
                    """;
            case K0 -> """
                    fun THIS(x: Int, y: Int): Int {
                      var k: Int = 0
                      while (k < x * (1 + 2)) { k = k + y / 7 }
                      return LAST(k + x, y - 1) * 5
                    }
                    """;
            case EK -> """
                    def int THIS(int $x, int $y) {
                      int $k = $x * (1 + 2);
                      while ($k > $y) { $k = $k - $y / 7; }
                      return LAST($k + $x, $y - 1) * 5;
                    }
                    """;
            case SIMPLE -> """
                    int THIS(int x, int y) {
                      x := (x * (1 + 2));
                      while (x > y) do { x := (x - (y / 7)) };
                      (LAST((x + y), (y - 1)) * 5)
                    }
                    """;
        };
    }

    private static String entryPoint(SourceLanguage language) {
        return switch (language) {
            case KLEIN -> "function main(): integer LAST(3, 4)\n";
            case HY -> "LAST(3, 4)\n";
            case K0 -> "fun main() { println(LAST(3, 4)) }\n";
            case EK -> "def int run() { return LAST(3, 4); }\n";
            case SIMPLE -> "int main() { LAST(3, 4) }\n";
        };
    }
}
