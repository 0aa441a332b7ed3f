package etude.api.driver;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import etude.source.Diagnostic;
import etude.source.Edit;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.TerminalText;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The diagnostics of any number of files as one JSON document. Users' tools rely on its form, which
 * {@code docs/diagnostics.md} describes: a member may be added, but any other change needs a new version. Unlike the
 * rest of this package, one report is for one thread.
 */
public final class JsonReport {
    private static final int VERSION = 1;

    private final JsonArray diagnostics = new JsonArray();
    private final JsonArray unchecked = new JsonArray();

    public void add(SourceFile source, List<Diagnostic> found) {
        Encoder encoder = new Encoder(source);
        for (Diagnostic diagnostic : found) {
            diagnostics.add(encoder.diagnostic(diagnostic));
        }
    }

    /** Notes a file that could not be analysed at all, such as one that does not exist. */
    public void addUnchecked(String file, String reason) {
        JsonObject json = new JsonObject();
        json.addProperty("file", file);
        json.addProperty("reason", reason);
        unchecked.add(json);
    }

    /** The document on one line, with its line end. */
    public String text() {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.add("diagnostics", diagnostics);
        json.add("unchecked", unchecked);
        return escapeInvisible(json.toString()) + "\n";
    }

    /** JSON lets through some of the characters that steer a terminal, and a message may quote one from the source. */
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
    private static final class Encoder {
        private final SourceFile source;

        /** The offsets at which a {@code char} only completes a code point. Spans count those, and the report does not. */
        private final int[] lowSurrogates;

        Encoder(SourceFile source) {
            String text = source.text();
            this.source = source;
            this.lowSurrogates = IntStream.range(1, text.length())
                    .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
                    .toArray();
        }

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
            int line = source.line(offset);
            int lineStart = source.lineSpan(line).start();
            JsonObject json = new JsonObject();
            json.addProperty("line", line);
            json.addProperty("column", codePointsBefore(offset) - codePointsBefore(lineStart) + 1);
            json.addProperty("offset", codePointsBefore(offset));
            return json;
        }

        private int codePointsBefore(int offset) {
            int found = Arrays.binarySearch(lowSurrogates, offset);
            return offset - (found >= 0 ? found : -found - 1);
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
