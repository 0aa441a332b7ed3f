package etude.tools.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.TerminalText;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/**
 * The diagnostics of any number of files as one JSON document. Users' tools rely on its form, which
 * {@code docs/diagnostics.md} describes: a member may be added, but any other change needs a new version.
 */
final class JsonReport {
    private static final int VERSION = 1;

    private final JsonArray diagnostics = new JsonArray();
    private final JsonArray unchecked = new JsonArray();

    void add(SourceFile source, List<Diagnostic> found) {
        Encoder encoder = new Encoder(source);
        for (Diagnostic diagnostic : found) {
            diagnostics.add(encoder.diagnostic(diagnostic));
        }
    }

    /** Notes a file that could not be analysed at all, such as one that does not exist. */
    void addUnchecked(String file, String reason) {
        JsonObject json = new JsonObject();
        json.addProperty("file", file);
        json.addProperty("reason", reason);
        unchecked.add(json);
    }

    /** The document on one line, with its line end. */
    String text() {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.add("diagnostics", diagnostics);
        json.add("unchecked", unchecked);
        return escapeInvisible(json.toString()) + "\n";
    }

    /**
     * JSON does not escape every character that a terminal could take as a command, and a message may quote one from
     * the source.
     */
    private static String escapeInvisible(String json) {
        StringBuilder escaped = new StringBuilder();
        json.codePoints().forEach(codePoint -> {
            if (TerminalText.isVisible(codePoint)) {
                escaped.appendCodePoint(codePoint);
                return;
            }
            for (char unit : Character.toChars(codePoint)) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(unit));
            }
        });
        return escaped.toString();
    }

    /** Writes the diagnostics of one file. */
    private record Encoder(SourceFile source) {
        JsonObject diagnostic(Diagnostic diagnostic) {
            JsonObject json = new JsonObject();
            json.addProperty("file", source.name());
            json.addProperty("severity", diagnostic.isError() ? "error" : "warning");
            json.addProperty("code", diagnostic.code().id());
            json.addProperty("message", diagnostic.message());
            json.add("primary", label(diagnostic.primary()));
            json.add("secondary", array(diagnostic.secondary(), this::label));
            json.add("help", array(diagnostic.help(), this::help));
            return json;
        }

        private JsonObject label(Diagnostic.Label label) {
            JsonObject json = new JsonObject();
            json.addProperty("text", label.text());
            json.add("range", range(label.span()));
            return json;
        }

        private JsonObject help(Diagnostic.Help help) {
            JsonObject json = new JsonObject();
            json.addProperty("text", help.text());
            json.add("edits", array(help.edits(), this::edit));
            return json;
        }

        private JsonObject edit(Edit edit) {
            JsonObject json = new JsonObject();
            json.addProperty("replacement", edit.replacement());
            json.add("range", range(edit.span()));
            return json;
        }

        private JsonObject range(Span span) {
            JsonObject json = new JsonObject();
            json.add("start", position(span.start()));
            json.add("end", position(span.end()));
            return json;
        }

        private JsonObject position(int offset) {
            JsonObject json = new JsonObject();
            json.addProperty("line", source.line(offset));
            json.addProperty("column", source.column(offset));
            json.addProperty("offset", source.codePointsBefore(offset));
            return json;
        }

        private static <T> JsonArray array(List<T> elements, Function<T, JsonObject> encoding) {
            JsonArray json = new JsonArray();
            for (T element : elements) {
                json.add(encoding.apply(element));
            }
            return json;
        }
    }
}
