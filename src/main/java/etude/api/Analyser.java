package etude.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.Source;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Scans, parses and checks sources. Start from {@link #DEFAULT}; each {@code with} method gives a changed copy. */
public final class Analyser {
    /** Takes the language from the extension of a source's name, uses its default edition, and is not strict. */
    public static final Analyser DEFAULT = new Analyser(null, Dialect.DEFAULT);

    private final @Nullable Language language;
    private final Dialect dialect;

    private Analyser(@Nullable Language language, Dialect dialect) {
        this.language = language;
        this.dialect = dialect;
    }

    /** Reads every source in this language, whatever its name. */
    public Analyser withLanguage(Language language) {
        return new Analyser(requireNonNull(language, "language"), dialect);
    }

    /** Reads every source in one of its language's {@linkplain Language#editions() editions}. */
    public Analyser withEdition(String edition) {
        return new Analyser(language, dialect.withEdition(requireNonNull(edition, "edition")));
    }

    /** Accepts only the course's own subset of a language that {@linkplain Language#hasStrictMode() has one}. */
    public Analyser withStrictMode(boolean on) {
        return new Analyser(language, dialect.withStrictness(on));
    }

    /**
     * Analyses a file. A faulty program does not cause an exception: its errors are in {@link Program#diagnostics()}.
     *
     * @throws EtudeException if the file is unreadable, binary or above 16 MiB, or if its language is unknown or lacks
     *     the edition or the strict mode
     */
    public Program analyse(Path file) throws EtudeException {
        requireNonNull(file, "file");
        return analyse(DriverCall.perform(() -> Source.read(file)));
    }

    /**
     * Analyses a text as if it were the content of a file, and touches no file.
     *
     * @param name what diagnostics call the source, such as {@code gcd.kln}
     * @throws EtudeException as {@link #analyse(Path)} does
     */
    public Program analyse(String name, String text) throws EtudeException {
        requireNonNull(name, "name");
        byte[] content = requireNonNull(text, "text").getBytes(UTF_8);
        return analyse(DriverCall.perform(() -> Source.read(name, new ByteArrayInputStream(content))));
    }

    private Program analyse(Source source) throws EtudeException {
        Language chosen = language != null ? language : languageOf(source.file().name());
        return new Program(chosen, DriverCall.perform(() -> Compilation.of(source, chosen.row(), dialect)));
    }

    private static Language languageOf(String name) throws EtudeException {
        return Language.ofFile(name)
                .orElseThrow(() -> new EtudeException(
                        "cannot tell the language of " + name + "; rename it or give one of " + Language.all()));
    }
}
