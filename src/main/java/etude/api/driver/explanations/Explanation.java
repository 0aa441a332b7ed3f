package etude.api.driver.explanations;

import static java.util.Objects.requireNonNull;

import etude.api.driver.DriverException;
import etude.api.driver.SourceLanguage;
import etude.source.Code;
import etude.syntax.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * The lesson behind one kind of diagnostic: the rule, its reason, and programs that break it and keep it. Each is a
 * resource, {@code CODE.toml}, which is read only when it is asked for.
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
        TomlParseResult document = read(code.id() + ".toml");
        List<Example> examples = new ArrayList<>();
        for (SourceLanguage language : SourceLanguage.values()) {
            TomlTable table = document.getTable(language.toString());
            if (table != null) {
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

    /** The explanation of a code such as {@code undefined-name}, in any letter case and with {@code _} for {@code -}. */
    public static Explanation named(String name) throws DriverException {
        String id = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Code code : Code.values()) {
            if (code.id().equals(id)) {
                return of(code);
            }
        }
        List<String> similar = similarIds(id);
        String guess = similar.isEmpty() ? "" : "did you mean `" + String.join("` or `", similar) + "`? ";
        throw new DriverException("there is no code `" + name + "`; " + guess + "`etude explain` lists them all");
    }

    public Optional<Example> example(SourceLanguage language) {
        return examples.stream()
                .filter(example -> example.language() == language)
                .findFirst();
    }

    /** The code that is spelt most like {@code id}, or else those that share a word with it. */
    private static List<String> similarIds(String id) {
        List<String> ids = Stream.of(Code.values()).map(Code::id).toList();
        String nearest = new Spelling().nearest(id, ids, candidate -> candidate);
        if (nearest != null) {
            return List.of(nearest);
        }
        List<String> words = List.of(id.split("-", -1));
        for (String word : words) {
            List<String> sharing = ids.stream()
                    .filter(other -> List.of(other.split("-", -1)).contains(word))
                    .toList();
            if (!sharing.isEmpty()) {
                return sharing;
            }
        }
        return List.of();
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

    /** The TOML parser ends the lines of a string as the host does, and our output is the same on every host. */
    private static String string(TomlTable table, String key) {
        return requireNonNull(table.getString(key), "an explanation lacks its " + key)
                .replace("\r\n", "\n");
    }
}
