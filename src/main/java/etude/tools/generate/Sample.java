package etude.tools.generate;

import etude.tools.generate.model.Behaviour;
import etude.tools.generate.model.Evaluator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.UnacceptableException;
import java.util.Optional;

/** A test for a compiler: a source text, with the standard output and the exit status that it must give. */
public record Sample(String source, String stdout, int status) {
    /**
     * The test that a program makes. There is none if the program is ill formed, does what the recipe leaves open,
     * runs too long, or cannot be said in the recipe's language with its features.
     */
    public static Optional<Sample> of(Recipe recipe, Program program) {
        try {
            return Optional.of(orRefusal(recipe, program));
        } catch (UnacceptableException refusal) {
            return Optional.empty();
        }
    }

    /** The test that a seed makes. */
    public static Sample generate(Recipe recipe, long seed) {
        return orRefusal(recipe, Generator.generate(recipe, seed));
    }

    static Sample orRefusal(Recipe recipe, Program program) {
        Behaviour behaviour = Evaluator.run(program, recipe.rules());
        for (LanguageFeature feature : Usage.of(recipe, program)) {
            UnacceptableException.require(recipe.has(feature), "the program uses " + feature);
        }
        String source = recipe.profile().printer().apply(recipe, program).print();
        return new Sample(source, behaviour.output(), behaviour.status());
    }
}
