package etude.driver;

import etude.front.FrontEnd;
import etude.front.ek.Ek;
import etude.front.hy.Hy;
import etude.front.k0.K0;
import etude.front.klein.Klein;
import etude.front.simple.Simple;
import etude.source.Conventions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table of languages. It is the only class of the compiler that knows a front end by name. */
public enum SourceLanguage {
    KLEIN("Klein", new Klein()),
    HY("Helsinki", new Hy()),
    K0("k0 (Kotlin subset)", new K0()),
    EK("Extended Kaleidoscope", new Ek()),
    SIMPLE("Simple", new Simple());

    private final String title;
    private final FrontEnd frontEnd;

    SourceLanguage(String title, FrontEnd frontEnd) {
        this.title = title;
        this.frontEnd = frontEnd;
    }

    /** The language with a name such as {@code klein}. */
    public static SourceLanguage named(String name) throws DriverException {
        return Choices.named(name, "language", List.of(values()));
    }

    /** The language that a file's extension stands for, in any letter case. */
    public static Optional<SourceLanguage> ofFile(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        for (SourceLanguage language : values()) {
            if (name.endsWith(language.extension())) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** The extension of its source files, with the dot. */
    public String extension() {
        return "." + frontEnd.extension();
    }

    /** What to call it in a menu. */
    public String title() {
        return title;
    }

    /** What {@link Dialect#withEdition} takes; empty if the language has only one edition. */
    public List<String> editions() {
        return frontEnd.editions();
    }

    /** Whether {@link Dialect#withStrictness} can be turned on. */
    public boolean hasStrictMode() {
        return frontEnd.supportsStrict();
    }

    /** The targets that its programs can be compiled for. */
    public List<TargetMachine> targets() {
        return TargetMachine.carrying(frontEnd);
    }

    /** Its keywords in a dialect, and how it writes and finds names. A dialect that it does not have is refused. */
    public Conventions conventions(Dialect dialect) throws DriverException {
        return frontEnd.conventions(dialect.optionsFor(frontEnd));
    }

    FrontEnd frontEnd() {
        return frontEnd;
    }

    /** The name that {@link #named} takes. */
    @Override
    public String toString() {
        return frontEnd.name();
    }
}
