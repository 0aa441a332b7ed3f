package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.Type;
import java.util.List;

/** Generates random Boolean expressions: comparisons, and the logical operators that join them. */
final class ConditionGenerator {
    private static final List<Operator> COMPARISONS = List.of(
            Operator.LESS,
            Operator.LESS,
            Operator.LESS_EQUAL,
            Operator.GREATER,
            Operator.GREATER_EQUAL,
            Operator.EQUAL,
            Operator.NOT_EQUAL);

    private final GeneratorConfig config;
    private final Profile profile;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;

    ConditionGenerator(
            GeneratorConfig config, RandomChoices random, ConstantGenerator values, ExpressionGenerator expressions) {
        this.config = config;
        this.profile = config.profile();
        this.random = random;
        this.values = values;
        this.expressions = expressions;
    }

    /** Adds the operations with a Boolean result to the choices. */
    void addTo(RandomChoices.WeightedChoice<Expr> choices, int depth, GenerationScope context) {
        boolean hasLogic = config.has(LanguageFeature.LOGIC);
        int weight = depth > 0 ? 8 : 2;
        choices.add(12, () -> comparison(depth, context))
                .add(weight, hasLogic, () -> logic(Operator.AND, depth, context))
                .add(weight, hasLogic, () -> logic(Operator.OR, depth, context))
                .add(weight / 2, hasLogic && profile.level(Operator.XOR) > 0, () -> logic(Operator.XOR, depth, context))
                .add(
                        weight / 2,
                        hasLogic && profile.hasPrefixOperators(),
                        () -> test(Operator.NOT, of(depth, context)));
    }

    /** A Boolean expression that is seldom a literal. In ek it may be any number. */
    Expr of(int depth, GenerationScope context) {
        if (config.has(LanguageFeature.CONVERSIONS) && !profile.promotions().isEmpty() && random.percent(15)) {
            return test(Operator.CONVERT, expressions.unknown(random.pick(values.basicTypes(Type::isNumber)), context));
        }
        Expr condition = expressions.of(BOOL, depth, context);
        return condition instanceof Literal && random.percent(85) ? comparison(0, context) : condition;
    }

    private Expr comparison(int depth, GenerationScope context) {
        Type type = random.percent(50)
                ? INT
                : random.pick(values.basicTypes(
                        each -> each == INT || !context.variables(each).isEmpty()));
        // Only the imperative languages compare booleans, and none orders them.
        if (type == BOOL && profile.shape() == Profile.Shape.IMPERATIVE) {
            return new Operation(
                    available(List.of(Operator.EQUAL, Operator.NOT_EQUAL)),
                    expressions.operands(BOOL, depth, context),
                    BOOL);
        }
        return comparison(type == BOOL ? INT : type, depth, context);
    }

    Expr comparison(Type type, int depth, GenerationScope context) {
        Operator operator = comparator();
        if (random.percent(8)) {
            Expr both = expressions.unknown(type, context);
            return test(operator, both, both);
        }
        return new Operation(operator, expressions.operands(type, depth, context), BOOL);
    }

    Expr logic(Operator operator, int depth, GenerationScope context) {
        boolean showsSkipping = config.rules().logic() != Rules.Logic.OPEN;
        Expr left = of(depth, context);
        Expr right = random.<Expr>weighted()
                .add(2, () -> of(depth, context))
                .add(
                        3,
                        showsSkipping && expressions.traces(),
                        () -> test(comparator(), expressions.trace(0, context), expressions.leaf(INT, context)))
                .add(
                        1,
                        showsSkipping && config.has(LanguageFeature.BLOCK_VALUES),
                        () -> expressions.statements().blockValue(BOOL, depth, context))
                .choose();
        return test(operator, left, right.equals(left) ? comparison(0, context) : right);
    }

    /** One of the language's operators that compare numbers. */
    Operator comparator() {
        return available(COMPARISONS);
    }

    private Operator available(List<Operator> operators) {
        return random.pick(operators.stream()
                .filter(operator -> profile.level(operator) > 0)
                .toList());
    }
}
