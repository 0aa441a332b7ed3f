package etude.tools.course;

import static java.util.Locale.ROOT;

import etude.source.TerminalText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * YAML data, written in the layout of the ek course's samples. A YAML library has no setting for that layout, in which
 * the dash of a mapping stands alone on its line.
 */
sealed interface Yaml {
    /** Deeper data goes on one line, in flow style. Otherwise the size of the text would be quadratic in the depth. */
    int MAX_BLOCK_DEPTH = 200;

    /** A scalar, whose text is written to the document unchanged. */
    record Scalar(String text) implements Yaml {}

    record Sequence(List<Yaml> items) implements Yaml {}

    record Mapping(Map<String, Yaml> entries) implements Yaml {
        Mapping() {
            this(new LinkedHashMap<>());
        }

        Mapping with(String key, Yaml value) {
            entries.put(key, value);
            return this;
        }

        Mapping with(String key, String plainText) {
            return with(key, new Scalar(plainText));
        }
    }

    /** An identifier, in quotes if YAML would take it for a boolean or for null. */
    static Scalar word(String name) {
        return switch (name.toLowerCase(ROOT)) {
            case "true", "false", "yes", "no", "y", "n", "on", "off", "null" -> quoted(name);
            default -> new Scalar(name);
        };
    }

    static Scalar quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int c : text.codePoints().toArray()) {
            if (c == '"' || c == '\\') {
                out.append('\\').appendCodePoint(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (TerminalText.isVisible(c) && Character.isDefined(c)) {
                out.appendCodePoint(c);
            } else {
                out.append(String.format(ROOT, Character.isBmpCodePoint(c) ? "\\u%04X" : "\\U%08X", c));
            }
        }
        return new Scalar(out.append('"').toString());
    }

    static String document(Mapping root) {
        StringBuilder out = new StringBuilder("---");
        block(root, 0, out);
        return out.append("...\n").toString();
    }

    /** Writes a value after the key or the dash at the end of the last line. */
    private static void block(Yaml value, int depth, StringBuilder out) {
        if (value instanceof Scalar || depth > MAX_BLOCK_DEPTH) {
            flow(value, out.append(' '));
            out.append('\n');
            return;
        }
        out.append('\n');
        String indent = "  ".repeat(depth);
        if (value instanceof Mapping mapping) {
            mapping.entries().forEach((key, item) -> block(item, depth + 1, out.append(indent + key + ":")));
        } else if (value instanceof Sequence sequence) {
            sequence.items().forEach(item -> block(item, depth + 1, out.append(indent + "-")));
        }
    }

    private static void flow(Yaml value, StringBuilder out) {
        String separator = "";
        if (value instanceof Scalar scalar) {
            out.append(scalar.text());
        } else if (value instanceof Mapping mapping) {
            out.append('{');
            for (Map.Entry<String, Yaml> entry : mapping.entries().entrySet()) {
                flow(entry.getValue(), out.append(separator + entry.getKey() + ": "));
                separator = ", ";
            }
            out.append('}');
        } else if (value instanceof Sequence sequence) {
            out.append('[');
            for (Yaml item : sequence.items()) {
                flow(item, out.append(separator));
                separator = ", ";
            }
            out.append(']');
        }
    }
}
