package etude.tools.generate;

import etude.tools.generate.model.Behaviour;
import etude.tools.generate.model.Evaluator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.UnacceptableException;
import java.util.Optional;

/** A test for a compiler: a source text, with the standard output and the exit status that it must give. */
public record Sample(String source, String stdout, int status) {
    /**
     * The test for a program. There is none if the program is ill formed, relies on unspecified behaviour, runs too
     * long, or cannot be expressed in the language with the enabled features.
     */
    public static Optional<Sample> of(GeneratorConfig config, Program program) {
        try {
            return Optional.of(orThrow(config, program));
        } catch (UnacceptableException rejection) {
            return Optional.empty();
        }
    }

    /** The test for the program that a seed generates. */
    public static Sample generate(GeneratorConfig config, long seed) {
        return orThrow(config, Generator.generate(config, seed));
    }

    static Sample orThrow(GeneratorConfig config, Program program) {
        Behaviour behaviour = Evaluator.run(program, config.rules());
        for (LanguageFeature feature : FeatureUsage.of(config, program)) {
            UnacceptableException.require(config.has(feature), "the program uses " + feature);
        }
        String source = config.profile().printer().apply(config, program).print();
        return new Sample(source, behaviour.output(), behaviour.status());
    }
}
