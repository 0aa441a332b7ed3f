package etude.source.diagnostic;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * The explanation of one kind of diagnostic: the rule, its reason, and wrong and right example programs. Each is a
 * resource, {@code explanations/CODE.toml}, which is read only when it is asked for.
 *
 * @param title one line, without a full stop
 * @param text paragraphs of plain text, already broken into lines, with source text in backquotes
 * @param examples at least one, and at most one for each language
 */
public record Explanation(Code code, String title, String text, List<Example> examples) {
    public Explanation {
        examples = List.copyOf(examples);
    }

    public static Explanation of(Code code) {
        TomlParseResult document = read("explanations/" + code.id() + ".toml");
        List<Example> examples = new ArrayList<>();
        for (String language : document.keySet()) {
            if (document.get(language) instanceof TomlTable table) {
                examples.add(new Example(
                        language,
                        Optional.ofNullable(table.getString("edition")),
                        string(table, "wrong"),
                        string(table, "right"),
                        Optional.ofNullable(table.getString("note"))));
            }
        }
        return new Explanation(code, string(document, "title"), string(document, "text"), examples);
    }

    public Optional<Example> example(String language) {
        return examples.stream()
                .filter(example -> example.language().equals(language))
                .findFirst();
    }

    private static TomlParseResult read(String resource) {
        try (InputStream in = Explanation.class.getResourceAsStream(resource)) {
            byte[] bytes =
                    requireNonNull(in, "there is no resource " + resource).readAllBytes();
            TomlParseResult document = Toml.parse(new String(bytes, StandardCharsets.UTF_8));
            if (document.hasErrors()) {
                throw new IllegalStateException(
                        resource + ": " + document.errors().get(0));
            }
            return document;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The TOML parser uses the operating system's line ends in a string. They are normalized so that the output is the
     * same everywhere.
     */
    private static String string(TomlTable table, String key) {
        return requireNonNull(table.getString(key), "an explanation lacks its " + key)
                .replace("\r\n", "\n");
    }
}
