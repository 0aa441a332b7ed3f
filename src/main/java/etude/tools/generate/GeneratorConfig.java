package etude.tools.generate;

import etude.driver.SourceLanguage;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.Rules.Order;
import etude.tools.generate.model.Rules.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The settings that say what kind of program to generate.
 *
 * @param size the number of random functions, from 1 to {@link #MAX_SIZE}
 * @param rulings whether a program may rely on the rulings: what Etude's definition decides where the course's own text
 *     does not
 * @param stress whether programs are aimed at an optimizer, which implies the rulings
 * @param without the features that are switched off; one that the language lacks is ignored
 */
public record GeneratorConfig(
        SourceLanguage language, int size, boolean rulings, boolean stress, Set<LanguageFeature> without) {
    public static final int DEFAULT_SIZE = 3;
    public static final int MAX_SIZE = 1_000;

    /** A stress program has this many pieces from policies for each random function. */
    static final int PIECES_PER_FUNCTION = 2;

    /** The number of nodes that a piece from a policy may evaluate in all the rounds together. */
    static final int STEPS_PER_PIECE = 200_000;

    private static final int STEPS_PER_FUNCTION = 1_500;

    /** The limit on nested calls. At 30 words for each stack frame, it fits the 1,024 words of the Tiny Machine. */
    private static final int DEPTH = 24;

    private static final int STRESS_DEPTH = 100;
    private static final int LONGEST_STRING = 200;
    private static final int STRESS_LONGEST_STRING = 2_000;

    public GeneratorConfig {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException("the size must be from 1 to " + MAX_SIZE);
        }
        rulings = rulings || stress;
        without = Set.copyOf(without);
    }

    /** The settings for programs that are not aimed at an optimizer. */
    public GeneratorConfig(SourceLanguage language, int size, boolean rulings, Set<LanguageFeature> without) {
        this(language, size, rulings, false, without);
    }

    /** The default size, with every feature. */
    public static GeneratorConfig of(SourceLanguage language, boolean rulings) {
        return new GeneratorConfig(language, DEFAULT_SIZE, rulings, Set.of());
    }

    /** Stress programs of the default size, with every feature. */
    public static GeneratorConfig stress(SourceLanguage language) {
        return new GeneratorConfig(language, DEFAULT_SIZE, true, true, Set.of());
    }

    /** The features that programs may use. */
    public List<LanguageFeature> features() {
        return Stream.of(LanguageFeature.values()).filter(this::has).toList();
    }

    /** Whether programs may use a feature. */
    public boolean has(LanguageFeature feature) {
        Profile profile = profile();
        boolean isInTier = profile.course().contains(feature)
                || (rulings && profile.ruled().contains(feature))
                || (stress && profile.stressed().contains(feature));
        if (!isInTier || without.contains(feature)) {
            return false;
        }
        for (LanguageFeature needed : feature.needs()) {
            if (!has(needed)) {
                return false;
            }
        }
        return true;
    }

    /** The rules by which the evaluator checks and runs a program with these settings. */
    public Rules rules() {
        Profile.Semantics semantics = profile().semantics();
        Set<Trait> traits = new HashSet<>(semantics.traits());
        Map.of(
                        LanguageFeature.NEGATIVE_DIVISION, Trait.NEGATIVE_DIVISION,
                        LanguageFeature.TAIL_CALLS, Trait.FREE_TAIL_CALLS,
                        LanguageFeature.OVERFLOW, Trait.OVERFLOW,
                        LanguageFeature.RUNTIME_ERRORS, Trait.RUNTIME_ERRORS)
                .forEach((feature, trait) -> {
                    if (has(feature)) {
                        traits.add(trait);
                    }
                });
        return new Rules(
                semantics.bits(),
                rulings,
                rulings ? Order.LEFT_TO_RIGHT : semantics.operands(),
                rulings ? Order.LEFT_TO_RIGHT : semantics.arguments(),
                rulings ? semantics.ruledLogic() : semantics.logic(),
                traits,
                randomSteps() + (stress ? (size * PIECES_PER_FUNCTION + 1) * STEPS_PER_PIECE : 0),
                stress ? STRESS_DEPTH : DEPTH,
                stress ? STRESS_LONGEST_STRING : LONGEST_STRING);
    }

    /** The number of nodes that the random functions may evaluate, with a share for the statements of each section. */
    int randomSteps() {
        int sections = (size + SectionGenerator.FUNCTIONS - 1) / SectionGenerator.FUNCTIONS;
        return (size + sections) * STEPS_PER_FUNCTION * (rulings ? 5 : 1);
    }

    GeneratorConfig withSize(int functions) {
        return new GeneratorConfig(language, functions, rulings, stress, without);
    }

    public GeneratorConfig without(LanguageFeature feature) {
        Set<LanguageFeature> off = new HashSet<>(without);
        off.add(feature);
        return new GeneratorConfig(language, size, rulings, stress, off);
    }

    Profile profile() {
        return Profiles.of(language);
    }
}
