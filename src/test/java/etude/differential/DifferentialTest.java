package etude.differential;

import static org.assertj.core.api.Assertions.fail;

import etude.driver.SourceLanguage;
import etude.tools.generate.GeneratorConfig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The {@link Campaign} of an ordinary build. {@code differential/run} makes a longer one. */
class DifferentialTest {
    @Test
    void everyTargetAgreesWithTheReference() throws Exception {
        List<Difference> differences = new ArrayList<>();
        new Campaign(
                        Seed.range(
                                1,
                                Campaign.PROGRAMS_OF_A_BUILD,
                                GeneratorConfig.DEFAULT_SIZE,
                                List.of(SourceLanguage.values())),
                        Campaign.availableTargets(),
                        List.of(),
                        Verification.EVERY_PASS)
                .run(new Costs(), differences::add);
        if (!differences.isEmpty()) {
            fail(
                    "There are %d differences. This is the first:%n%s",
                    differences.size(), Finding.of(differences.get(0)).report(DifferentialRun.FINDINGS));
        }
    }
}
