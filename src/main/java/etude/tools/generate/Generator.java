package etude.tools.generate;

import static etude.tools.generate.Harness.ROUND;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.Profile.Shape;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.TreeFactory;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import etude.tools.generate.policy.Policies;
import etude.tools.generate.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Generates random programs that are valid, have defined behaviour, and terminate.
 *
 * <p>Csmith (Yang, Chen, Eide and Regehr, PLDI 2011) ensures this by static analysis and by wrapping every operator in
 * a guard. Our programs come with their only input, so one run shows everything that they do. They need no guards, and
 * stay readable:
 *
 * <ol>
 *   <li>Generate parts that share no state: sections of random functions ({@link SectionGenerator}) and, for a stress
 *       program, pieces from policies ({@link PolicyPieces}).
 *   <li>Run each part alone in the test {@link Harness}, and keep it only if {@link Sample} accepts it. No part is run
 *       again when another is added, so the work is linear in the size.
 *   <li>Join the parts, add an ending and the {@link EarlyEndings}, and run the whole program.
 * </ol>
 */
public final class Generator {
    /** A program with its test. */
    public record Result(Program program, Sample sample, EarlyEndings earlyEndings) {}

    private final GeneratorConfig config;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final Harness harness;
    private final PolicyPieces pieces;
    private final List<Policy> policies;
    private final List<Draft> parts = new ArrayList<>();
    private final List<Expr> endings = new ArrayList<>();
    private final List<Expr> earlyEndings = new ArrayList<>();

    private Generator(GeneratorConfig config, long seed, List<Policy> policies) {
        this.config = config;
        this.random = new RandomChoices(seed);
        this.values = new ConstantGenerator(config, random);
        Inputs inputs = new Inputs(config, random, values.basicTypes(Type::isReal));
        this.harness = new Harness(config, inputs.declarations());
        this.pieces = new PolicyPieces(config, random, harness, inputs, values.basicTypes(type -> true));
        this.policies = config.has(LanguageFeature.POLICIES) ? policies : List.of();
    }

    /** The program for a seed. {@link Sample#of} accepts it under the same settings. */
    public static Program generate(GeneratorConfig config, long seed) {
        return run(config, seed).program();
    }

    /** The same program, with its test and the other ways in which it can end. */
    public static Result run(GeneratorConfig config, long seed) {
        return run(config, seed, Policies.all());
    }

    static Result run(GeneratorConfig config, long seed, List<Policy> policies) {
        Generator generator = new Generator(config, seed, policies);
        for (int done = 0; done < config.size(); done += SectionGenerator.FUNCTIONS) {
            generator.addParts(Math.min(SectionGenerator.FUNCTIONS, config.size() - done), done);
        }
        return generator.join();
    }

    /** Adds a section with a number of functions, and the pieces from policies that go with them. */
    private void addParts(int functions, int functionsBefore) {
        String suffix = functionsBefore == 0 ? "" : "_s" + (functionsBefore / SectionGenerator.FUNCTIONS + 1);
        parts.add(new SectionGenerator(config.withSize(functions), random, harness, suffix).generate());
        for (int i = 0; i < functions * GeneratorConfig.PIECES_PER_FUNCTION; i++) {
            pieces.next(policies).ifPresent(piece -> {
                parts.add(Draft.of(piece));
                if (!piece.endings().isEmpty()) {
                    endings.add(random.pick(piece.endings()));
                }
                if (EarlyEndings.suit(config)) {
                    earlyEndings.addAll(piece.endings());
                }
            });
        }
    }

    /**
     * The whole program. In a language without output the parts do share the checksum, which may overflow. Then the
     * later half of them is dropped, until the rest is accepted.
     */
    private Result join() {
        Draft whole = Draft.join(parts);
        Optional<Result> result =
                accepted(harness.hasRounds() ? whole.endingIn(ending(whole.last())) : whole, earlyEndings);
        for (int count = parts.size(); result.isEmpty() && count > 0; count /= 2) {
            result = accepted(Draft.join(parts.subList(0, count)), List.of());
        }
        return result.orElseThrow();
    }

    private Optional<Result> accepted(Draft draft, List<Expr> failures) {
        EarlyEndings early = new EarlyEndings(harness, draft, failures);
        Program program = early.program(0);
        return Sample.of(config, program).map(sample -> new Result(program, sample, early));
    }

    /** An exit status or, sometimes, a run-time error. It comes last, so that the rest of the program still runs. */
    private Expr ending(Expr plain) {
        boolean mayFail = config.has(LanguageFeature.RUNTIME_ERRORS);
        // In a language without output, an error hides the checksum and so everything else that the program did.
        int policyWeight = config.profile().shape() == Shape.SILENT ? 2 : 24;
        return random.<Expr>weighted()
                .add(
                        16,
                        () -> config.has(LanguageFeature.EXIT_STATUS)
                                ? TreeFactory.plus(ROUND, random.between(4, 60))
                                : plain)
                .add(2, mayFail, this::failure)
                .addOneOf(mayFail ? policyWeight : 0, endings, ending -> ending)
                .choose();
    }

    /** An expression that fails once {@link Harness#ROUND} is 0. */
    private Expr failure() {
        Type checked = Basic.CHECKED_INT;
        Expr beyond = TreeFactory.plus(ROUND, random.percent(50) ? -1 : ConstantGenerator.ELEMENTS);
        return random.<Expr>weighted()
                .add(1, () -> apply(Operator.DIVIDE, values.constant(INT), ROUND))
                .add(
                        1,
                        config.has(LanguageFeature.ARRAYS),
                        () -> Operation.of(Operator.INDEX, INT, values.constant(new Type.Array(INT)), beyond))
                .add(1, config.has(LanguageFeature.CHECKED_INTEGERS), () -> {
                    Expr one = Operation.of(Operator.CAST, checked, TreeFactory.plus(ROUND, 1));
                    return Operation.of(
                            Operator.CAST,
                            INT,
                            apply(Operator.ADD, one, new Literal((long) Integer.MAX_VALUE, checked)));
                })
                .add(3, config.has(LanguageFeature.DELETE), this::misusedCell)
                .add(
                        1,
                        config.has(LanguageFeature.NUMBER_PARSING),
                        () -> Operation.of(
                                Operator.PARSE,
                                INT,
                                Operation.of(Operator.CONCATENATE, Basic.STRING, values.constant(Basic.STRING), ROUND)))
                .add(
                        1,
                        config.has(LanguageFeature.SEEDED_RANDOM),
                        () -> Operation.of(Operator.NEXT_INT, INT, values.constant(new Type.RandomGenerator()), ROUND))
                .choose();
    }

    /** Reads, writes or deletes a cell that is already deleted, or deletes the cell of a variable. */
    private Expr misusedCell() {
        Variable pointer = new Variable("stale", new Type.Pointer(INT));
        Expr cell = Operation.of(Operator.DEREFERENCE, INT, pointer);
        Expr delete = statement(Operator.DELETE, pointer);
        Expr misuse = random.pick(List.of(
                statement(Operator.DISCARD, cell),
                statement(Operator.ASSIGN, cell, ROUND),
                delete,
                statement(Operator.DELETE, Operation.of(Operator.ADDRESS, pointer.type(), ROUND))));
        return TreeFactory.block(
                new Declare(pointer.name(), Operation.of(Operator.NEW, pointer.type(), ROUND)), delete, misuse, ROUND);
    }
}
