package etude.tools.lsp;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * Translates between the compiler's offsets and the editor's positions.
 *
 * <p>The compiler's text has no byte order mark, and its lines end in {@code \n}. That moves offsets, but it leaves
 * lines and columns as they are, except on the line of the mark. A column counts UTF-16 code units, as a Java string
 * does.
 *
 * @param markWidth 1 if the editor's text starts with a byte order mark, and otherwise 0
 * @param lineEnd how the editor's text ends a line
 */
record Positions(SourceFile source, int markWidth, String lineEnd) {
    /** The offset that is nearest to a position. */
    int offset(Position position) {
        int length = source.text().length();
        if (position.getLine() >= source.line(length)) {
            return length;
        }
        int line = Math.max(0, position.getLine());
        Span span = source.lineSpan(line + 1);
        int column = Math.max(margin(line), position.getCharacter()) - margin(line);
        return span.start() + Math.min(column, span.end() - span.start());
    }

    Position position(int offset) {
        int line = source.line(offset) - 1;
        return new Position(
                line, margin(line) + offset - source.lineSpan(line + 1).start());
    }

    private int margin(int line) {
        return line == 0 ? markWidth : 0;
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    Location location(Span span) {
        return new Location(source.name(), range(span));
    }

    WorkspaceEdit edit(List<Edit> edits) {
        List<TextEdit> changes = edits.stream()
                .sorted(Comparator.comparingInt((Edit edit) -> edit.span().start())
                        .thenComparingInt(edit -> edit.span().end()))
                .map(edit -> new TextEdit(range(edit.span()), edit.replacement().replace("\n", lineEnd)))
                .toList();
        return new WorkspaceEdit(Map.of(source.name(), changes));
    }
}
