package etude.tools.grade.suite;

import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Source;
import etude.tools.generate.LanguageFeature;
import etude.tools.generate.Recipe;
import etude.tools.grade.Case;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the built-in cases that a compiler can fairly be held to, by the same switches as its random programs. */
public final class CaseSelection {
    private CaseSelection() {}

    public static List<Case> of(Recipe recipe, Optional<String> edition) throws DriverException {
        List<SuiteCase> suite = Suite.builtIn(recipe.language());
        Optional<String> label = label(edition, recipe, suite);
        Set<LanguageFeature> off = switchedOff(recipe);
        List<Case> chosen = new ArrayList<>();
        for (SuiteCase entry : suite) {
            if ((recipe.rulings() || entry.followsFromSpecification())
                    && entry.edition().equals(label)
                    && !entry.strict()
                    && (off.isEmpty() || Collections.disjoint(off, VisibleFeatures.of(entry)))) {
                chosen.add(entry.test());
            }
        }
        return chosen;
    }

    /** The cases of the default edition have no label, even where the user has named it. */
    private static Optional<String> label(Optional<String> edition, Recipe recipe, List<SuiteCase> suite)
            throws DriverException {
        if (edition.isPresent()) {
            // An analysis refuses an edition that the language does not have.
            Compilation.of(Source.of("empty", ""), recipe.language(), Dialect.DEFAULT.withEdition(edition.get()));
        }
        return suite.stream().anyMatch(entry -> entry.edition().equals(edition)) ? edition : Optional.empty();
    }

    /** The features that the user has named, and those that need them. */
    private static Set<LanguageFeature> switchedOff(Recipe recipe) {
        Recipe widest = new Recipe(recipe.language(), recipe.size(), true, recipe.without());
        return LanguageFeature.of(recipe.language(), true).stream()
                .filter(feature -> !widest.has(feature))
                .collect(Collectors.toSet());
    }
}
