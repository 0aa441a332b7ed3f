package etude.api;

import static java.util.Objects.requireNonNull;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language that Etude compiles. Compare two of them with {@link #equals}. */
public final class Language {
    private final SourceLanguage row;

    private Language(SourceLanguage row) {
        this.row = row;
    }

    /** Every language of this version of Etude. */
    public static List<Language> all() {
        return Stream.of(SourceLanguage.values()).map(Language::new).toList();
    }

    /**
     * The language with a name such as {@code klein}, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Language named(String name) {
        try {
            return new Language(SourceLanguage.named(requireNonNull(name, "name")));
        } catch (DriverException unknown) {
            throw new IllegalArgumentException(unknown.getMessage());
        }
    }

    /** The language that the extension of a file's name stands for, in any letter case. */
    public static Optional<Language> ofFile(String fileName) {
        return SourceLanguage.ofFile(requireNonNull(fileName, "fileName")).map(Language::new);
    }

    /** The name that {@link #named} and the command line's {@code --lang} take. */
    public String name() {
        return row.toString();
    }

    /** The extension of its source files, with the dot. */
    public String extension() {
        return row.extension();
    }

    /** What {@link Analyser#withEdition} takes; empty if the language has only one edition. */
    public List<String> editions() {
        return List.copyOf(row.editions());
    }

    /** Whether {@link Analyser#withStrictMode} can be turned on. */
    public boolean hasStrictMode() {
        return row.hasStrictMode();
    }

    /** The targets that support this language, whether or not their tools are installed. */
    public List<Target> targets() {
        return row.targets().stream().map(Target::new).toList();
    }

    SourceLanguage row() {
        return row;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Language language && row == language.row;
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    /** The {@link #name()}. */
    @Override
    public String toString() {
        return name();
    }
}
