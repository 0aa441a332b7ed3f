package etude.tools.lsp;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.source.SourceDecoder;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** One version of a text that the editor has open, exactly as the editor has it. It is analysed at most once. */
final class Document {
    private final String uri;
    private final int version;
    private final String text;
    private final Settings.Choice choice;

    /** Only the worker thread uses this field. */
    private @Nullable Snapshot snapshot;

    Document(String uri, int version, String text, Settings.Choice choice) {
        this.uri = uri;
        this.version = version;
        this.text = text;
        this.choice = choice;
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    /** The next version. The range of each change refers to the text after the change before it. */
    Document after(List<TextDocumentContentChangeEvent> changes, int newVersion) {
        String changed = text;
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            if (range == null) {
                changed = change.getText();
            } else {
                int start = offset(changed, range.getStart());
                int end = offset(changed, range.getEnd());
                changed = changed.substring(0, Math.min(start, end))
                        + change.getText()
                        + changed.substring(Math.max(start, end));
            }
        }
        return new Document(uri, newVersion, changed, choice);
    }

    /** A position beyond its line means the end of that line, and one beyond the last line the end of the text. */
    private static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine() && start < text.length(); line++) {
            int end = lineEnd(text, start);
            start = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        }
        return start + Math.min(Math.max(0, position.getCharacter()), lineEnd(text, start) - start);
    }

    private static int lineEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    Snapshot snapshot() throws DriverException {
        if (snapshot == null) {
            if (text.length() > SourceDecoder.MAX_BYTES) {
                throw new DriverException("this file is larger than 16 MiB, the limit for a source file");
            }
            int firstEnd = lineEnd(text, 0);
            String lineEnd = text.startsWith("\r\n", firstEnd) ? "\r\n" : text.startsWith("\r", firstEnd) ? "\r" : "\n";
            int mark = text.startsWith("\uFEFF") ? 1 : 0;
            Compilation compilation = choice.analyse(uri, text.substring(mark));
            snapshot = new Snapshot(choice, compilation, new Positions(compilation.source(), mark, lineEnd));
        }
        return snapshot;
    }
}
