package etude.tools.generate;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Behaviour;
import etude.tools.generate.model.Evaluator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.UnacceptableException;
import java.util.List;
import java.util.Optional;

/** A test for a compiler: a source text, its arguments and standard input, and the standard output and the exit status that it must give. */
public record Sample(String source, List<String> arguments, String stdin, String stdout, int status) {
    public Sample {
        arguments = List.copyOf(arguments);
    }

    /** The test for a program without input. */
    public Sample(String source, String stdout, int status) {
        this(source, List.of(), "", stdout, status);
    }

    /**
     * The test for a program. There is none if the program is ill formed, relies on unspecified behaviour, runs too
     * long, or cannot be expressed in the language with the enabled features.
     */
    public static Optional<Sample> of(GeneratorConfig config, Program program) {
        try {
            return Optional.of(orThrow(config, config.rules(), program));
        } catch (UnacceptableException rejection) {
            return Optional.empty();
        }
    }

    /** The test for the program that a seed generates. */
    public static Sample generate(GeneratorConfig config, long seed) {
        return Generator.run(config, seed).sample();
    }

    static Sample orThrow(GeneratorConfig config, Rules rules, Program program) {
        Behaviour behaviour = Evaluator.run(program, rules);
        for (LanguageFeature feature : FeatureUsage.of(config, program)) {
            UnacceptableException.require(config.has(feature), "the program uses " + feature);
        }
        Printer printer = config.profile().printer().apply(config, program);
        return new Sample(
                printer.print(behaviour.input()),
                printer.argumentTexts(),
                behaviour.input(),
                behaviour.output(),
                behaviour.status());
    }
}
