package etude.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.SourceLanguage;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Behaviour;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.UnacceptableException;
import etude.tools.generate.policy.Piece;
import etude.tools.generate.policy.Policies;
import etude.tools.generate.policy.Policy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The generator drops a rejected piece in silence, so a broken policy would go unnoticed without these tests. */
class PoliciesTest {
    private static final int PIECES = 6;

    /** What a policy needs in order to make pieces outside a whole program. */
    private record Setting(GeneratorConfig config, Harness harness, PolicyPieces context) {
        static Setting of(SourceLanguage language, long seed) {
            GeneratorConfig config = GeneratorConfig.stress(language);
            RandomChoices random = new RandomChoices(seed);
            ConstantGenerator values = new ConstantGenerator(config, random);
            Inputs inputs = new Inputs(config, random, values.basicTypes(Type::isReal));
            Harness harness = new Harness(config, inputs.declarations());
            return new Setting(
                    config,
                    harness,
                    new PolicyPieces(config, random, harness, inputs, values.basicTypes(type -> true)));
        }

        Sample sample(Draft draft) {
            Program program = draft.assemble(harness);
            return Sample.orThrow(config, config.rules(), program);
        }
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void piecesAreAcceptedAndDifferAndOnlyTheirEndingsFail(SourceLanguage language) {
        List<Policy> policies = new LinkedHashSet<>(Policies.all())
                .stream()
                        .filter(policy -> policy.suits(Setting.of(language, 0).context()))
                        .toList();
        assertThat(policies).hasSizeGreaterThanOrEqualTo(9);
        int endings = 0;
        for (Policy policy : policies) {
            Set<String> outputs = new HashSet<>();
            List<String> rejections = new ArrayList<>();
            for (int seed = 0; seed < PIECES; seed++) {
                Setting setting = Setting.of(language, seed);
                try {
                    Piece piece = policy.generate(setting.context());
                    Sample sample = setting.sample(Draft.of(piece));
                    assertThat(sample.status()).as(sample.source()).isZero();
                    outputs.add(sample.stdout());
                    for (Expr ending : piece.endings()) {
                        Sample ended = setting.sample(Draft.of(piece).endingIn(ending));
                        assertThat(ended.status()).as(ended.source()).isEqualTo(Behaviour.RUNTIME_ERROR);
                        endings++;
                    }
                } catch (UnacceptableException rejection) {
                    rejections.add(rejection.getMessage());
                }
            }
            assertThat(outputs)
                    .as("policy %d, whose pieces were rejected for %s", policies.indexOf(policy), rejections)
                    .hasSizeGreaterThanOrEqualTo(PIECES - 2);
        }
        assertThat(endings).isPositive();
    }
}
