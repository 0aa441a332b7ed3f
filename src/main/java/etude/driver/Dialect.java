package etude.driver;

import etude.front.FrontEnd;
import etude.front.LanguageOptions;
import java.util.Optional;

/**
 * Which form of its language a source is written in. Unlike {@link Options}, this decides which programs are accepted.
 * It is immutable: start from {@link #DEFAULT}, and each change gives a copy.
 */
public final class Dialect {
    /** The default edition, not strict. Every language has this one. */
    public static final Dialect DEFAULT = new Dialect(LanguageOptions.DEFAULT);

    private final LanguageOptions options;

    private Dialect(LanguageOptions options) {
        this.options = options;
    }

    /** What {@code --edition} selects, such as {@code 2022}. */
    public Dialect withEdition(String edition) {
        return new Dialect(new LanguageOptions(options.strict(), Optional.of(edition), options.separate()));
    }

    /** On for {@code --strict}, which refuses what the course's own definition leaves out. */
    public Dialect withStrictness(boolean on) {
        return new Dialect(new LanguageOptions(on, options.edition(), options.separate()));
    }

    /**
     * On for a file that is only a part of a program: a k0 file needs no {@code main}, and an ek file may call any
     * {@code extern}. Such a part can be emitted or made an object file, but not run.
     */
    public Dialect withSeparateCompilation(boolean on) {
        return new Dialect(new LanguageOptions(options.strict(), options.edition(), on));
    }

    /** Empty for the default edition. */
    public Optional<String> edition() {
        return options.edition();
    }

    public boolean isStrict() {
        return options.strict();
    }

    boolean isSeparate() {
        return options.separate();
    }

    /** The options for a front end, which must have all that is asked for. */
    LanguageOptions optionsFor(FrontEnd frontEnd) throws DriverException {
        if (options.strict() && !frontEnd.supportsStrict()) {
            throw new DriverException("the language " + frontEnd.name() + " has no strict mode; leave out --strict");
        }
        if (options.edition().isPresent()) {
            if (frontEnd.editions().isEmpty()) {
                throw new DriverException("the language " + frontEnd.name() + " has no editions; leave out --edition");
            }
            Choices.named(options.edition().get(), frontEnd.name() + " edition", frontEnd.editions());
        }
        return options;
    }
}
