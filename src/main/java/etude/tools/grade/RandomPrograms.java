package etude.tools.grade;

import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Behaviour;
import java.util.List;
import java.util.stream.LongStream;

/** The random programs for {@code count} consecutive seeds. Each is named after its seed. */
public record RandomPrograms(GeneratorConfig config, long firstSeed, int count) {
    List<Long> seeds() {
        return LongStream.range(0, count).mapToObj(i -> firstSeed + i).toList();
    }

    Case caseOf(long seed, Sample sample) {
        boolean traps = config.has(LanguageFeature.RUNTIME_ERRORS) && sample.status() == Behaviour.RUNTIME_ERROR;
        Expectation expected =
                traps ? new Expectation.Trap(sample.stdout()) : new Expectation.Exit(sample.stdout(), sample.status());
        return new Case(
                "random-" + seed, config.language(), sample.source(), sample.arguments(), sample.stdin(), expected);
    }
}
