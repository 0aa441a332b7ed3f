package etude.tools.grade.suite;

import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Source;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.grade.Case;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the built-in cases that a compiler must pass. It uses the same settings as the random programs do. */
public final class CaseSelection {
    private CaseSelection() {}

    public static List<Case> of(GeneratorConfig config, Optional<String> edition) throws DriverException {
        List<SuiteCase> suite = Suite.builtIn(config.language());
        Optional<String> label = label(edition, config, suite);
        Set<LanguageFeature> off = switchedOff(config);
        List<Case> chosen = new ArrayList<>();
        for (SuiteCase entry : suite) {
            if ((config.rulings() || entry.followsFromSpecification())
                    && entry.edition().equals(label)
                    && !entry.strict()
                    && (off.isEmpty() || Collections.disjoint(off, VisibleFeatures.of(entry)))) {
                chosen.add(entry.test());
            }
        }
        return chosen;
    }

    /** The cases of the default edition have no label, even where the user has named it. */
    private static Optional<String> label(Optional<String> edition, GeneratorConfig config, List<SuiteCase> suite)
            throws DriverException {
        if (edition.isPresent()) {
            // Compiling an empty program reports an edition that the language does not have.
            Compilation.of(Source.of("empty", ""), config.language(), Dialect.DEFAULT.withEdition(edition.get()));
        }
        return suite.stream().anyMatch(entry -> entry.edition().equals(edition)) ? edition : Optional.empty();
    }

    /** The features that the user has named, and those that need them. */
    private static Set<LanguageFeature> switchedOff(GeneratorConfig config) {
        GeneratorConfig widest = new GeneratorConfig(config.language(), config.size(), true, config.without());
        return GeneratorConfig.of(config.language(), true).features().stream()
                .filter(feature -> !widest.has(feature))
                .collect(Collectors.toSet());
    }
}
