package etude.tools.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.source.Conventions;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dialect of each language, from the editor's {@code initializationOptions}, such as
 * {@code {"simple": {"edition": "2022"}, "k0": {"strict": true}}}.
 */
final class Settings {
    /** A language in the dialect that was chosen for it. */
    record Choice(SourceLanguage language, Dialect dialect, Conventions conventions) {
        Compilation analyse(String name, String text) throws DriverException {
            return Compilation.of(Source.of(name, text), language, dialect);
        }
    }

    /** An editor has one set of names for all its languages, and {@code hy} already means the Hy language. */
    private static final String ID_PREFIX = "etude-";

    private final Map<SourceLanguage, Choice> choices = new EnumMap<>(SourceLanguage.class);

    private Settings() {}

    /** Wrong settings for a language cause a warning, and that language keeps its default dialect. */
    static Settings read(@Nullable Object options, Consumer<String> complaints) {
        Settings settings = new Settings();
        for (SourceLanguage language : SourceLanguage.values()) {
            settings.choose(language, Dialect.DEFAULT, complaints);
        }
        if (options instanceof JsonObject sections) {
            for (Map.Entry<String, JsonElement> section : sections.entrySet()) {
                try {
                    settings.choose(SourceLanguage.named(section.getKey()), dialect(section.getValue()), complaints);
                } catch (DriverException e) {
                    complaints.accept(ignored(section.getKey(), e));
                }
            }
        }
        return settings;
    }

    private void choose(SourceLanguage language, Dialect dialect, Consumer<String> complaints) {
        try {
            choices.put(language, new Choice(language, dialect, language.conventions(dialect)));
        } catch (DriverException e) {
            complaints.accept(ignored(language.toString(), e));
        }
    }

    private static String ignored(String section, DriverException reason) {
        return "the settings for `" + section + "` are ignored: " + reason.getMessage();
    }

    private static Dialect dialect(JsonElement section) throws DriverException {
        String expected = "the only ones are `edition`, a string, and `strict`, true or false";
        if (!(section instanceof JsonObject settings)) {
            throw new DriverException("they must be an object; " + expected);
        }
        Dialect dialect = Dialect.DEFAULT;
        for (String key : settings.keySet()) {
            if (key.equals("edition") && settings.get(key) instanceof JsonPrimitive edition) {
                dialect = dialect.withEdition(edition.getAsString());
            } else if (key.equals("strict") && settings.get(key) instanceof JsonPrimitive flag && flag.isBoolean()) {
                dialect = dialect.withStrictness(flag.getAsBoolean());
            } else {
                throw new DriverException("cannot use `" + key + "`; " + expected);
            }
        }
        return dialect;
    }

    /** The language that the editor names, or else the one that the extension stands for. */
    Optional<Choice> choiceFor(String uri, @Nullable String languageId) {
        return Stream.of(SourceLanguage.values())
                .filter(language -> language.toString().equals(languageId) || (ID_PREFIX + language).equals(languageId))
                .findFirst()
                .or(() -> SourceLanguage.ofFile(uri))
                .map(choices::get);
    }

    /** The sigils of all the languages: the characters, such as {@code $}, that start a variable. */
    List<String> sigils() {
        return choices.values().stream()
                .map(choice -> choice.conventions().sigil())
                .filter(sigil -> !sigil.isEmpty())
                .distinct()
                .toList();
    }
}
