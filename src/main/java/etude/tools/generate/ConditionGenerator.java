package etude.tools.generate;

import static etude.tools.generate.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.Type;
import java.util.List;

/** Makes random truth values: comparisons, and the logic that joins them. */
final class ConditionGenerator {
    private static final List<Operator> COMPARISONS = List.of(
            Operator.LESS,
            Operator.LESS,
            Operator.LESS_EQUAL,
            Operator.GREATER,
            Operator.GREATER_EQUAL,
            Operator.EQUAL,
            Operator.NOT_EQUAL);

    private final Recipe recipe;
    private final Profile profile;
    private final RandomChoices dice;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;

    ConditionGenerator(Recipe recipe, RandomChoices dice, ConstantGenerator values, ExpressionGenerator expressions) {
        this.recipe = recipe;
        this.profile = recipe.profile();
        this.dice = dice;
        this.values = values;
        this.expressions = expressions;
    }

    /** Offers the operations that give a truth value. */
    void addTo(RandomChoices.Menu<Expr> menu, int depth, GenerationScope context) {
        boolean hasLogic = recipe.has(LanguageFeature.LOGIC);
        int weight = depth > 0 ? 8 : 2;
        menu.add(12, () -> comparison(depth, context))
                .add(weight, hasLogic, () -> logic(Operator.AND, depth, context))
                .add(weight, hasLogic, () -> logic(Operator.OR, depth, context))
                .add(weight / 2, hasLogic && profile.level(Operator.XOR) > 0, () -> logic(Operator.XOR, depth, context))
                .add(
                        weight / 2,
                        hasLogic && profile.hasPrefixOperators(),
                        () -> test(Operator.NOT, of(depth, context)));
    }

    /** A truth value that is seldom a literal. In ek it may be any number. */
    Expr of(int depth, GenerationScope context) {
        if (recipe.has(LanguageFeature.CONVERSIONS) && !profile.promotions().isEmpty() && dice.percent(15)) {
            return test(Operator.CONVERT, expressions.unknown(dice.pick(values.basicTypes(Type::isNumber)), context));
        }
        Expr condition = expressions.of(BOOL, depth, context);
        return condition instanceof Literal && dice.percent(85) ? comparison(0, context) : condition;
    }

    private Expr comparison(int depth, GenerationScope context) {
        Type type = dice.percent(50)
                ? INT
                : dice.pick(values.basicTypes(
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
        if (dice.percent(8)) {
            Expr both = expressions.unknown(type, context);
            return test(operator, both, both);
        }
        return new Operation(operator, expressions.operands(type, depth, context), BOOL);
    }

    Expr logic(Operator operator, int depth, GenerationScope context) {
        boolean showsSkipping = recipe.rules().logic() != Rules.Logic.OPEN;
        Expr left = of(depth, context);
        Expr right = dice.<Expr>menu()
                .add(2, () -> of(depth, context))
                .add(
                        3,
                        showsSkipping && expressions.traces(),
                        () -> test(comparator(), expressions.trace(0, context), expressions.leaf(INT, context)))
                .add(
                        1,
                        showsSkipping && recipe.has(LanguageFeature.BLOCK_VALUES),
                        () -> expressions.statements().blockValue(BOOL, depth, context))
                .choose();
        return test(operator, left, right.equals(left) ? comparison(0, context) : right);
    }

    /** One of the language's operators that compare numbers. */
    Operator comparator() {
        return available(COMPARISONS);
    }

    private Operator available(List<Operator> operators) {
        return dice.pick(operators.stream()
                .filter(operator -> profile.level(operator) > 0)
                .toList());
    }
}
