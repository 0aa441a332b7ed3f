package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.GenerationScope.Callee;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.TreeFactory;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;

/**
 * Generates a random expression of a given type, from the top down. It only makes overflow and errors unlikely, and the
 * evaluator rejects the programs in which they still occur. Boolean expressions come from {@link ConditionGenerator},
 * and the forms that few languages have from {@link DataGenerator}.
 */
final class ExpressionGenerator {
    /** The function that prints its argument and returns it, which shows what is evaluated and when. */
    static final String TRACE = "trace";

    private final GeneratorConfig config;
    private final Profile profile;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final ConditionGenerator conditions;
    private final DataGenerator data;
    private final StatementGenerator statements;

    /** Expressions and statements contain each other, so this constructor also creates the statement generator. */
    ExpressionGenerator(GeneratorConfig config, RandomChoices random, ConstantGenerator values) {
        this.config = config;
        this.profile = config.profile();
        this.random = random;
        this.values = values;
        this.conditions = new ConditionGenerator(config, random, values, this);
        this.data = new DataGenerator(config, random, values, this);
        this.statements = new StatementGenerator(config, random, values, this);
    }

    ConditionGenerator conditions() {
        return conditions;
    }

    DataGenerator data() {
        return data;
    }

    StatementGenerator statements() {
        return statements;
    }

    /** An expression with at most about {@code depth} levels of operators. */
    Expr of(Type type, int depth, GenerationScope context) {
        if (depth <= 0) {
            return leaf(type, context);
        }
        int below = depth - 1;
        List<Callee> callees = calleesOf(type, context);
        RandomChoices.WeightedChoice<Expr> choices = random.<Expr>weighted()
                .add(type.isNumber() || type == BOOL ? 3 : 8, () -> leaf(type, context))
                .addOneOf(3, callees, callee -> call(callee, Math.min(below, 1), context))
                .add(
                        depth > 1 ? 4 : 1,
                        config.has(LanguageFeature.CONDITIONAL_VALUES),
                        () -> conditional(type, below, context))
                .add(
                        1,
                        depth > 1 && config.has(LanguageFeature.BLOCK_VALUES),
                        () -> statements.blockValue(type, below, context))
                .add(
                        1,
                        config.has(LanguageFeature.ASSIGNMENT_VALUES)
                                && type instanceof Basic
                                && !context.assignable(type::equals).isEmpty(),
                        () -> assignment(random.pick(context.assignable(type::equals)), below, context));
        if (type.isNumber()) {
            addArithmetic(choices, type, below, context);
        } else if (type == BOOL) {
            conditions.addTo(choices, below, context);
        }
        data.addTo(choices, type, below, context);
        return choices.choose();
    }

    /** A value that is stored or passed, where ek converts any number. */
    Expr stored(Type type, int depth, GenerationScope context) {
        boolean converts = config.rulings()
                && config.has(LanguageFeature.CONVERSIONS)
                && profile.promotions().contains(type);
        if (converts && random.percent(15)) {
            return Operation.of(
                    Operator.CONVERT, type, of(random.pick(values.basicTypes(Type::isNumber)), depth, context));
        }
        return of(type, depth, context);
    }

    Expr leaf(Type type, GenerationScope context) {
        RandomChoices.WeightedChoice<Expr> choices =
                random.<Expr>weighted().addOneOf(9, context.variables(type), variable -> variable);
        data.addLeavesTo(choices, type, context);
        return choices.choose();
    }

    /** A variable if there is one, which prevents constant folding of the operation that uses it. */
    Expr unknown(Type type, GenerationScope context) {
        List<Variable> variables = context.variables(type);
        return variables.isEmpty() ? leaf(type, context) : random.pick(variables);
    }

    Expr call(Callee callee, int depth, GenerationScope context) {
        List<Type> parameters = callee.signature().parameters();
        List<Expr> arguments = new ArrayList<>();
        if (callee.recursionDepth() > 0) {
            arguments.add(Literal.of(random.between(callee.recursionDepth() / 2, callee.recursionDepth())));
        }
        for (Type type : parameters.subList(arguments.size(), parameters.size())) {
            arguments.add(stored(type, random.percent(parameters.size() > 3 ? 20 : 50) ? depth : 0, context));
        }
        return new Call(callee.name(), arguments, callee.signature().result());
    }

    private Expr assignment(Variable target, int depth, GenerationScope context) {
        return apply(Operator.ASSIGN, target, unlike(target, stored(target.type(), depth, context)));
    }

    private static List<Callee> calleesOf(Type result, GenerationScope context) {
        return context.callees.stream()
                .filter(callee -> callee.signature().result().equals(result))
                .toList();
    }

    private Expr conditional(Type type, int depth, GenerationScope context) {
        Expr condition = of(BOOL, Math.max(1, depth), context);
        return new If(
                condition,
                of(type, depth, context),
                of(type, depth, context),
                config.has(LanguageFeature.WHEN) && random.percent(10));
    }

    private void addArithmetic(
            RandomChoices.WeightedChoice<Expr> choices, Type type, int depth, GenerationScope context) {
        boolean divides = config.has(LanguageFeature.DIVISION);
        choices.add(5, () -> arithmetic(Operator.ADD, type, depth, context))
                .add(5, () -> arithmetic(Operator.SUBTRACT, type, depth, context))
                .add(4, () -> chain(type, depth, context))
                .add(4, () -> arithmetic(Operator.MULTIPLY, type, depth, context))
                .add(4, divides, () -> division(Operator.DIVIDE, type, depth, context))
                .add(
                        3,
                        divides && profile.level(Operator.REMAINDER) > 0,
                        () -> division(Operator.REMAINDER, type, depth, context))
                .add(
                        2,
                        config.has(LanguageFeature.NEGATION),
                        () -> apply(Operator.NEGATE, variableOperand(type, depth, context)))
                .add(1, type == INT && traces(), () -> trace(depth, context));
    }

    private Expr arithmetic(Operator operator, Type type, int depth, GenerationScope context) {
        return new Operation(operator, operands(type, depth, context), type);
    }

    /** Two operators of the same precedence in a row, so that the value depends on their associativity. */
    private Expr chain(Type type, int depth, GenerationScope context) {
        if (config.has(LanguageFeature.DIVISION) && random.percent(25)) {
            Expr start = random.percent(50)
                    ? arithmetic(Operator.MULTIPLY, type, 0, context)
                    : division(Operator.DIVIDE, type, 0, context);
            return apply(random.percent(70) ? Operator.DIVIDE : Operator.MULTIPLY, start, values.divisor(type));
        }
        Expr start = arithmetic(Operator.SUBTRACT, type, Math.max(0, depth - 1), context);
        return apply(random.percent(70) ? Operator.SUBTRACT : Operator.ADD, start, leaf(type, context));
    }

    /** Two operands, of which at most one is a literal. The left one is the larger, so that chains are common. */
    List<Expr> operands(Type type, int depth, GenerationScope context) {
        List<Callee> callees = calleesOf(type, context);
        if (!callees.isEmpty() && random.percent(10)) {
            // The first result has to stay live across the second call, which a student's code generator often gets
            // wrong.
            return List.of(call(random.pick(callees), 0, context), call(random.pick(callees), 0, context));
        }
        Expr first = variableOperand(type, depth, context);
        List<Type> promoted = values.basicTypes(profile.promotedTo(type)::contains);
        Expr second =
                config.has(LanguageFeature.CONVERSIONS) && !promoted.isEmpty() && random.percent(type == INT ? 8 : 30)
                        ? Operation.of(Operator.CONVERT, type, unknown(random.pick(promoted), context))
                        : unlike(first, of(type, random.between(0, depth), context));
        return random.percent(75) ? List.of(first, second) : List.of(second, first);
    }

    /**
     * The second expression, or a constant if it only repeats the first: {@code x - x} and {@code x = x} test little.
     */
    Expr unlike(Expr first, Expr second) {
        return second.equals(first) && second.type() instanceof Basic ? values.constant(second.type()) : second;
    }

    private Expr variableOperand(Type type, int depth, GenerationScope context) {
        Expr operand = of(type, depth, context);
        return operand instanceof Literal ? unknown(type, context) : operand;
    }

    private Expr division(Operator operator, Type type, int depth, GenerationScope context) {
        Expr divisor = random.<Expr>weighted()
                .add(6, () -> values.divisor(type))
                .add(2, type.isInteger() || config.rulings(), () -> of(type, depth, context))
                .add(1, type == INT, () -> {
                    Expr root = unknown(INT, context);
                    return TreeFactory.plus(apply(Operator.MULTIPLY, root, root), 1);
                })
                .choose();
        return apply(operator, variableOperand(type, depth, context), divisor);
    }

    boolean traces() {
        return config.has(LanguageFeature.SIDE_EFFECTS);
    }

    Expr trace(int depth, GenerationScope context) {
        return new Call(TRACE, List.of(of(INT, depth, context)), INT);
    }

    /** An expression that depends on the given one, and that every correct compiler prints in the same way. */
    Expr shown(Expr value, GenerationScope context) {
        Type type = value.type();
        if (type == BOOL && profile.shape() != Profile.Shape.IMPERATIVE) {
            boolean isPrintable = config.rulings() && profile.shape() == Profile.Shape.FUNCTIONAL;
            return isPrintable ? value : new If(value, Literal.of(1), Literal.of(0));
        } else if (type.isReal() && !config.rulings()) {
            return config.has(LanguageFeature.CASTS)
                    ? Operation.of(Operator.CAST, INT, apply(Operator.MULTIPLY, value, new Literal(8.0, type)))
                    : test(conditions.comparator(), value, leaf(type, context));
        } else if (type instanceof Type.OrNull nullable && nullable.base().isReal()) {
            return shown(
                    Operation.of(Operator.ELVIS, nullable.base(), value, values.constant(nullable.base())), context);
        } else if (type instanceof Type.Pointer pointer) {
            return shown(Operation.of(Operator.DEREFERENCE, pointer.target(), value), context);
        } else if (type instanceof Type.Array) {
            return shown(element(value, context), context);
        } else if (type instanceof Type.RandomGenerator) {
            return Operation.of(Operator.NEXT_INT, INT, value);
        }
        return type instanceof Type.Signature ? test(Operator.EQUAL, value, leaf(type, context)) : value;
    }

    Expr element(Expr array, GenerationScope context) {
        Expr index = Literal.of(random.between(0, ConstantGenerator.ELEMENTS - 1));
        if (config.has(LanguageFeature.DIVISION) && random.percent(40)) {
            Expr root = unknown(INT, context);
            index = apply(
                    Operator.REMAINDER, apply(Operator.MULTIPLY, root, root), Literal.of(ConstantGenerator.ELEMENTS));
        }
        return Operation.of(Operator.INDEX, ((Type.Array) array.type()).element(), array, index);
    }
}
