package etude.tools.generate;

import static etude.tools.generate.Harness.ROUND;
import static etude.tools.generate.model.TreeFactory.apply;

import etude.tools.generate.FunctionGenerator.Group;
import etude.tools.generate.GenerationScope.Callee;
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
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.TreeFactory;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import etude.tools.generate.model.UnacceptableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Generates a section of a program: up to {@link #FUNCTIONS} random functions, with the globals, the variables of
 * {@code main} and the steps that use them. It adds one random piece at a time, runs the section with that piece, and
 * generates another piece instead if {@link Sample} rejects the section.
 */
final class SectionGenerator {
    static final int FUNCTIONS = 3;

    private static final int ATTEMPTS = 200;

    /** With three pieces of this size, a plain translation of Klein fits the Tiny Machine's 1,024 instructions. */
    private static final int SMALL_PIECE = 50;

    private static final int LARGE_PIECE = 400;

    private final GeneratorConfig config;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;
    private final StatementGenerator statements;
    private final FunctionGenerator functions;
    private final Harness harness;
    private final GenerationScope globals;
    private final Rules rules;

    /**
     * @param config the settings, whose size is that of the section
     * @param suffix what makes the names of this section differ from those of the others
     */
    SectionGenerator(GeneratorConfig config, RandomChoices random, Harness harness, String suffix) {
        this.config = config;
        this.random = random;
        this.values = new ConstantGenerator(config, random);
        this.expressions = new ExpressionGenerator(config, random, values);
        this.statements = expressions.statements();
        this.functions = new FunctionGenerator(config, random, values, expressions);
        this.harness = harness;
        this.globals = new GenerationScope(suffix);
        this.rules = config.without(LanguageFeature.RUNTIME_ERRORS).rules().withSteps(config.randomSteps());
    }

    Draft generate() {
        List<Declare> globalVariables = new ArrayList<>();
        for (int i = 0; i < 2 && config.has(LanguageFeature.GLOBALS); i++) {
            Type type = values.sharedType();
            globalVariables.add(variable(List.of("shared", "common"), type, globals));
        }
        GenerationScope main = globals.inner();
        if (harness.hasRounds()) {
            main.protect(main.declare(ROUND));
        }
        harness.inputs().forEach(input -> main.protect(main.declare(input)));
        Draft draft = new Draft(globalVariables, List.of(), declarations(main), List.of(), Literal.of(0));
        for (int i = 0; i < config.size(); i++) {
            draft = config.has(LanguageFeature.FUNCTIONS) ? withFunction(draft, main) : draft;
            if (!config.has(LanguageFeature.FUNCTIONS) || (isImperative() && i % 3 == 0)) {
                draft = withStatements(draft, main);
            }
        }
        return draft;
    }

    private boolean isImperative() {
        return config.profile().shape() == Shape.IMPERATIVE;
    }

    private Declare variable(List<String> names, Type type, GenerationScope context) {
        return new Declare(
                context.declare(new Variable(context.freshName(names), type)).name(), values.constant(type));
    }

    /** A variable of each basic type, so that there is always one to pass by reference. */
    private List<Expr> declarations(GenerationScope main) {
        List<Expr> declarations = new ArrayList<>();
        if (isImperative() && config.has(LanguageFeature.VARIABLES)) {
            values.basicTypes(type -> true)
                    .forEach(type -> declarations.add(variable(NameSupply.ofVariables(type), type, main)));
            declarations.addAll(functions.preamble(0, main));
        }
        return declarations;
    }

    private Draft withFunction(Draft draft, GenerationScope main) {
        // The kind is chosen only once. If each attempt chose again, a kind that is often rejected would be rare.
        FunctionGenerator.Kind kind = functions.chooseKind();
        return attempt(draft, () -> {
            Group group = functions.make(kind, globals);
            Draft longer = accepted(draft, draft.with(group.functions(), calls(group.entry(), main)));
            if (group.entry().recursionDepth() < FunctionGenerator.DEEP_RECURSION) {
                globals.callees.add(group.entry());
                main.callees.add(group.entry());
            }
            globals.reserve(group.entry().name());
            return longer;
        });
    }

    /** Calls of a new function, which show its result and what it did through its arguments. */
    private List<Expr> calls(Callee callee, GenerationScope main) {
        List<Expr> steps = new ArrayList<>();
        int count = isSmall()
                        || callee.recursionDepth() == FunctionGenerator.DEEP_RECURSION
                        || callee.signature().parameters().size() > 4
                ? 1
                : 2;
        for (int i = 0; i < count; i++) {
            Expr call = expressions.call(callee, 1, main);
            if (harness.hasRounds()) {
                List<Expr> arguments = new ArrayList<>(call.children());
                arguments.replaceAll(this::varying);
                if (callee.recursionDepth() > 0) {
                    arguments.set(0, TreeFactory.plus(ROUND, callee.recursionDepth() / 2));
                }
                call = call.withChildren(arguments);
            }
            steps.add(call.type() == Basic.UNIT && isImperative() ? call : statements.print(valueOf(call), main));
            call.children().stream()
                    .filter(argument -> argument.is(Operator.ADDRESS))
                    .forEach(address ->
                            steps.add(statements.print(address.children().get(0), main)));
        }
        return steps;
    }

    /**
     * Usually replaces a plain {@link Harness#ROUND} with a formula, so that arguments differ and some are negative.
     */
    private Expr varying(Expr argument) {
        if (!argument.equals(ROUND) || random.percent(25)) {
            return argument;
        }
        Expr stride = apply(Operator.MULTIPLY, ROUND, Literal.of(random.between(2, 7)));
        return random.percent(50)
                ? apply(Operator.SUBTRACT, Literal.of(random.between(1, 4)), ROUND)
                : TreeFactory.plus(stride, -random.between(1, 7));
    }

    /**
     * In a language without output, a call without a result still has to be part of the checksum that {@code main}
     * returns.
     */
    private static Expr valueOf(Expr call) {
        return call.type() == Basic.UNIT ? TreeFactory.block(call, ROUND) : call;
    }

    private Draft withStatements(Draft draft, GenerationScope main) {
        return attempt(draft, () -> {
            GenerationScope context = main.inner();
            List<Expr> steps = new ArrayList<>();
            if (isImperative()) {
                steps.addAll(statements.several(2, 2, context));
            }
            steps.add(statements.print(expressions.of(values.basicType(), 3, context), context));
            Stream<Expr> changed = steps.stream()
                    .flatMap(step -> step.nodes().stream())
                    .filter(node -> node instanceof Operation operation
                            && operation.operator().assigns())
                    .map(assignment -> assignment.children().get(0));
            List<Expr> shown = changed.filter(context.assignable(type -> true)::contains)
                    .distinct()
                    .toList();
            shown.forEach(variable -> steps.add(statements.print(variable, context)));
            Draft longer = accepted(draft, draft.with(List.of(), steps));
            context.own().forEach(main::declare);
            return longer;
        });
    }

    private boolean isSmall() {
        return config.profile().shape() == Shape.FUNCTIONAL && !config.rulings();
    }

    /**
     * Returns the longer draft if the added piece has a readable size and the program runs without an error. Otherwise
     * it throws.
     */
    private Draft accepted(Draft draft, Draft longer) {
        Program program = longer.assemble(harness);
        int added = program.nodes().size() - draft.assemble(harness).nodes().size();
        UnacceptableException.require(added <= (isSmall() ? SMALL_PIECE : LARGE_PIECE), "a piece is too large");
        Sample.orThrow(config, rules, program);
        return longer;
    }

    /**
     * The result of the first attempt that is not rejected. If the enabled features allow none, the draft stays
     * unchanged.
     */
    private static Draft attempt(Draft draft, Supplier<Draft> attempt) {
        for (int i = 0; i < ATTEMPTS; i++) {
            try {
                return attempt.get();
            } catch (UnacceptableException rejection) {
                // The random number generator has advanced, so the next attempt is a different one.
            }
        }
        return draft;
    }
}
