package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.UNIT;

import etude.tools.generate.Profile.Shape;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.TreeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * The test harness: the fixed part of a program, which runs the random part three times, by a loop or by recursion. The
 * variable {@link #ROUND} counts these rounds down to 0. Arguments are computed from it, so an optimizer cannot treat
 * them as constants.
 */
final class Harness {
    static final Variable ROUND = new Variable("round", INT);

    private static final int ROUNDS = 3;
    private static final String CHECK = "check";
    private static final String MIX = "mix";
    private static final Variable DIGEST = new Variable("digest", INT);

    /** The largest prime that does not need the feature {@link LanguageFeature#LARGE_NUMBERS}. */
    private static final int MODULUS = 2039;

    private final GeneratorConfig config;
    private final Shape shape;
    private final List<Declare> inputs;

    Harness(GeneratorConfig config, List<Declare> inputs) {
        this.config = config;
        this.shape = config.profile().shape();
        this.inputs = inputs;
    }

    /** Whether the enabled features allow the variable {@link #ROUND}. */
    static boolean hasRounds(GeneratorConfig config) {
        return config.has(
                config.profile().shape() == Shape.IMPERATIVE ? LanguageFeature.VARIABLES : LanguageFeature.FUNCTIONS);
    }

    /** Whether {@link #ROUND} is 2, 1 or 0. In an imperative language without loops it never leaves its start. */
    static boolean countsRounds(GeneratorConfig config) {
        return config.has(
                config.profile().shape() == Shape.IMPERATIVE ? LanguageFeature.LOOPS : LanguageFeature.FUNCTIONS);
    }

    boolean hasRounds() {
        return hasRounds(config);
    }

    /** The variables that hold the program's input. */
    List<Variable> inputs() {
        return inputs.stream().map(Declare::variable).toList();
    }

    /** The functions that the random code and the harness may call. */
    List<Function> helpers() {
        Variable sum = new Variable("sum", INT);
        Variable item = new Variable("item", INT);
        Expr mixed = apply(Operator.ADD, apply(Operator.MULTIPLY, sum, Literal.of(31)), item);
        Expr multiple =
                apply(Operator.MULTIPLY, apply(Operator.DIVIDE, mixed, Literal.of(MODULUS)), Literal.of(MODULUS));
        return List.of(
                new Function(
                        ExpressionGenerator.TRACE,
                        List.of(item),
                        TreeFactory.block(statement(Operator.PRINT, item), item)),
                new Function(MIX, List.of(sum, item), apply(Operator.SUBTRACT, mixed, multiple)));
    }

    /**
     * The function {@code main} and what it needs.
     *
     * @param declarations what comes before the rounds
     * @param steps the statements of a round; in a language without output, what they print goes into the result
     * @param last an integer that is computed after the rounds
     */
    List<Function> around(List<Expr> declarations, List<Expr> steps, Expr last) {
        return switch (shape) {
            case IMPERATIVE -> List.of(main(loop(declarations, steps, last)));
            case FUNCTIONAL -> recursion(steps, inputs, inputs(), last);
            case SILENT ->
                digest(steps.stream().map(print -> print.children().get(0)).toList(), last);
        };
    }

    private static Function main(Expr body) {
        return new Function(Function.MAIN, List.of(), body);
    }

    private Expr loop(List<Expr> declarations, List<Expr> steps, Expr last) {
        List<Expr> items = new ArrayList<>(inputs);
        if (hasRounds()) {
            items.add(new Declare(ROUND.name(), Literal.of(ROUNDS)));
        }
        items.addAll(declarations);
        if (config.has(LanguageFeature.LOOPS)) {
            List<Expr> body = new ArrayList<>(List.of(statement(Operator.ASSIGN, ROUND, TreeFactory.plus(ROUND, -1))));
            body.addAll(steps);
            items.add(new Loop(Loop.Kind.WHILE, test(Operator.GREATER, ROUND, Literal.of(0)), new Block(body)));
        } else {
            items.addAll(steps);
        }
        return TreeFactory.sequence(
                items, config.profile().mainResult() == UNIT ? statement(Operator.PRINT, last) : last);
    }

    /** The function {@code check}, which may carry more parameters from round to round. Their declarations give their first values. */
    private List<Function> recursion(
            List<Expr> steps, List<Declare> carried, List<? extends Expr> nextValues, Expr last) {
        if (!hasRounds()) {
            return List.of(main(TreeFactory.sequence(steps, last)));
        }
        Expr again = new Call(CHECK, prepend(TreeFactory.plus(ROUND, -1), nextValues), INT);
        Expr end = config.has(LanguageFeature.RECURSION)
                ? new If(test(Operator.LESS, ROUND, Literal.of(1)), last, again)
                : last;
        Expr start = new Call(
                CHECK,
                prepend(
                        Literal.of(ROUNDS - 1),
                        carried.stream().map(Declare::initial).toList()),
                INT);
        return List.of(
                new Function(
                        CHECK,
                        prepend(ROUND, carried.stream().map(Declare::variable).toList()),
                        TreeFactory.sequence(steps, end)),
                main(start));
    }

    private List<Function> digest(List<Expr> shown, Expr last) {
        BinaryOperator<Expr> mix = hasRounds() && config.has(LanguageFeature.NEGATIVE_DIVISION)
                ? (sum, item) -> new Call(MIX, List.of(sum, item), INT)
                : (sum, item) -> apply(Operator.SUBTRACT, item, sum);
        List<Expr> steps = new ArrayList<>();
        Expr digest = hasRounds() ? DIGEST : Literal.of(0);
        for (Expr item : shown) {
            if (hasRounds() && config.has(LanguageFeature.VARIABLES)) {
                steps.add(statement(Operator.ASSIGN, DIGEST, mix.apply(DIGEST, item)));
            } else {
                digest = mix.apply(digest, item);
            }
        }
        return recursion(
                steps,
                List.of(new Declare(DIGEST.name(), Literal.of(0))),
                List.of(digest),
                last instanceof Literal ? digest : apply(Operator.ADD, digest, last));
    }

    private static <T> List<T> prepend(T first, List<? extends T> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
