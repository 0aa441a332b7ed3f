package etude.tools.generate;

import etude.driver.SourceLanguage;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Evaluator;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.UnacceptableException;
import etude.tools.generate.policy.Piece;
import etude.tools.generate.policy.Policy;
import etude.tools.generate.policy.PolicyContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes pieces from the generation policies, and keeps those that run on their own without an error. */
final class PolicyPieces implements PolicyContext {
    private static final int ATTEMPTS = 20;

    private final GeneratorConfig config;
    private final Rules rules;
    private final Rules rulesOfEndings;
    private final RandomChoices random;
    private final Harness harness;
    private final Inputs inputs;
    private final List<Type> basicTypes;
    private int names;

    PolicyPieces(GeneratorConfig config, RandomChoices random, Harness harness, Inputs inputs, List<Type> basicTypes) {
        this.config = config;
        this.rules = config.without(LanguageFeature.RUNTIME_ERRORS).rules().withSteps(GeneratorConfig.STEPS_PER_PIECE);
        this.rulesOfEndings = config.rules().withSteps(GeneratorConfig.STEPS_PER_PIECE);
        this.random = random;
        this.harness = harness;
        this.inputs = inputs;
        this.basicTypes = basicTypes;
    }

    /** A piece of one of the policies that suit the language. There is none if all its attempts are rejected. */
    Optional<Piece> next(List<Policy> policies) {
        List<Policy> suitable =
                policies.stream().filter(policy -> policy.suits(this)).toList();
        if (suitable.isEmpty()) {
            return Optional.empty();
        }
        // The policy is chosen only once. Otherwise one whose pieces are often rejected would be rare.
        Policy policy = random.pick(suitable);
        for (int i = 0; i < ATTEMPTS; i++) {
            try {
                Piece piece = policy.generate(this);
                Sample.orThrow(config, rules, Draft.of(piece).assemble(harness));
                return Optional.of(piece);
            } catch (UnacceptableException rejection) {
                // The random number generator has advanced, so the next attempt is a different one.
            }
        }
        return Optional.empty();
    }

    @Override
    public SourceLanguage language() {
        return config.language();
    }

    @Override
    public RandomChoices random() {
        return random;
    }

    @Override
    public boolean has(LanguageFeature feature) {
        return config.has(feature);
    }

    @Override
    public boolean has(Operator operator) {
        return config.profile().level(operator) > 0
                || config.profile().library().contains(operator);
    }

    @Override
    public List<Type> basicTypes() {
        return basicTypes;
    }

    @Override
    public int bits() {
        return rules.bits();
    }

    @Override
    public String freshName(String word) {
        names++;
        return word + "_" + names;
    }

    @Override
    public Expr round() {
        return Harness.ROUND;
    }

    @Override
    public Expr opaque(long value) {
        return inputs.opaque(value);
    }

    @Override
    public Expr opaque(double value, Type type) {
        return inputs.opaque(value, type);
    }

    @Override
    public Optional<Long> valueOf(List<Declare> globals, List<Function> functions, Expr ending) {
        Program program = new Draft(globals, functions, List.of(), List.of(), ending).assemble(harness);
        List<Long> values = new ArrayList<>();
        Evaluator.run(program, rulesOfEndings, (node, value) -> {
            if (node == ending) {
                values.add((Long) value);
            }
        });
        return values.stream().findFirst();
    }
}
