package etude.tools.grade.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.grade.Case;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SelectionTest {
    private static List<String> names(
            SourceLanguage language, boolean rulings, String edition, LanguageFeature... without)
            throws DriverException {
        GeneratorConfig config = new GeneratorConfig(language, 1, rulings, Set.of(without));
        return CaseSelection.of(config, Optional.ofNullable(edition)).stream()
                .map(Case::name)
                .toList();
    }

    @Test
    void rulingsComeOnlyOnRequest() throws DriverException {
        List<String> rulings = Suite.builtIn(SourceLanguage.KLEIN).stream()
                .filter(entry -> entry.basis().startsWith("ruling"))
                .map(entry -> entry.test().name())
                .toList();
        assertThat(names(SourceLanguage.KLEIN, false, null))
                .contains("spec-abs")
                .doesNotContainAnyElementsOf(rulings);
        assertThat(names(SourceLanguage.KLEIN, true, null)).contains("spec-abs").containsAll(rulings);
    }

    @Test
    void anEditionHasItsOwnCases() throws DriverException {
        List<String> usual = names(SourceLanguage.SIMPLE, false, null);
        assertThat(names(SourceLanguage.SIMPLE, false, "2021")).isEqualTo(usual);
        assertThat(names(SourceLanguage.SIMPLE, false, "2022")).isNotEmpty().doesNotContainAnyElementsOf(usual);
        assertThatThrownBy(() -> names(SourceLanguage.SIMPLE, false, "1999")).isInstanceOf(DriverException.class);
    }

    @Test
    void aFeatureThatIsOffTakesItsCasesAndThoseThatNeedIt() throws DriverException {
        assertThat(names(SourceLanguage.HY, false, null, LanguageFeature.FUNCTIONS))
                .contains("while-loops")
                .doesNotContain("ext-functions");
        assertThat(names(SourceLanguage.K0, false, null, LanguageFeature.LOOPS))
                .contains("hello-world")
                .doesNotContain("while-break-continue", "for-ranges");
    }

    @ParameterizedTest
    @EnumSource
    void someCaseRemainsWhenAllFeaturesAreOff(SourceLanguage language) throws DriverException {
        assertThat(names(language, false, null, LanguageFeature.values()))
                .isNotEmpty()
                .hasSizeLessThan(names(language, false, null).size());
    }
}
