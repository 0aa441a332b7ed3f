package etude.tools.generate;

import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.CHAR;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.STRING;

import etude.tools.generate.GenerationScope.Callee;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;

/** The expressions that make or use text, arrays, pointers, nullable values and functions, and the conversions. */
final class DataGenerator {
    private final Recipe recipe;
    private final RandomChoices dice;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;

    DataGenerator(Recipe recipe, RandomChoices dice, ConstantGenerator values, ExpressionGenerator expressions) {
        this.recipe = recipe;
        this.dice = dice;
        this.values = values;
        this.expressions = expressions;
    }

    /** Offers the smallest expressions of a type, other than its variables. */
    void addLeavesTo(RandomChoices.Menu<Expr> menu, Type type, GenerationScope context) {
        if (type instanceof Type.Pointer pointer) {
            menu.addOneOf(
                            9,
                            context.assignable(pointer.target()::equals),
                            target -> Operation.of(Operator.ADDRESS, type, target))
                    .add(
                            4,
                            recipe.has(LanguageFeature.POINTERS),
                            () -> Operation.of(Operator.NEW, type, expressions.leaf(pointer.target(), context)));
        } else if (type instanceof Type.Signature) {
            List<Callee> functions = context.callees.stream()
                    .filter(callee -> callee.signature().equals(type))
                    .toList();
            menu.addOneOf(9, functions, function -> new Variable(function.name(), type));
        } else {
            List<Variable> tested = context.tested.stream()
                    .filter(each -> each.type().equals(new Type.OrNull(type)))
                    .toList();
            menu.add(4, () -> values.constant(type))
                    .addOneOf(
                            5,
                            context.variables(new Type.Pointer(type)),
                            pointer -> Operation.of(Operator.DEREFERENCE, type, pointer))
                    .addOneOf(4, context.variables(new Type.Array(type)), array -> expressions.element(array, context))
                    .addOneOf(12, tested, variable -> Operation.of(Operator.SMART_CAST, type, variable));
        }
    }

    /** Offers operations of a type, whose operands have the given depth. */
    void addTo(RandomChoices.Menu<Expr> menu, Type type, int depth, GenerationScope context) {
        addUsesOfVariables(menu, type, depth, context);
        addConversions(menu, type, depth, context);
        if (recipe.has(LanguageFeature.LIBRARY)) {
            addLibrary(menu, type, depth, context);
            addSizes(menu, type, context);
        }
        if (type == INT) {
            addIntegers(menu, context);
        } else if (type == BOOL) {
            addTests(menu, depth, context);
        } else if (type == CHAR) {
            menu.add(6, () -> TreeFactory.plus(expressions.unknown(CHAR, context), dice.between(-2, 5)));
        } else if (type == STRING) {
            menu.add(
                            8,
                            () -> Operation.of(
                                    Operator.CONCATENATE,
                                    STRING,
                                    expressions.of(STRING, depth, context),
                                    part(depth, context)))
                    .add(8, recipe.has(LanguageFeature.TEMPLATES), () -> template(depth, context));
        } else if (type instanceof Type.OrNull orNull) {
            menu.add(8, () -> operation(Operator.WRAP, type, depth, context, orNull.base()));
        } else if (type instanceof Type.Array array) {
            menu.add(
                    8,
                    () -> Operation.of(
                            Operator.NEW_ARRAY,
                            type,
                            Literal.of(ConstantGenerator.ELEMENTS),
                            expressions.of(array.element(), depth, context)));
        }
    }

    /** Unwraps a nullable variable, or calls one that holds a function. */
    private void addUsesOfVariables(RandomChoices.Menu<Expr> menu, Type type, int depth, GenerationScope context) {
        List<Variable> nullable = context.variables(new Type.OrNull(type));
        List<Variable> functions = context.variables(each ->
                each instanceof Type.Signature signature && signature.result().equals(type));
        menu.addOneOf(
                        8,
                        nullable,
                        variable -> Operation.of(Operator.ELVIS, type, variable, expressions.of(type, depth, context)))
                .addOneOf(2, nullable, variable -> Operation.of(Operator.NOT_NULL, type, variable))
                .addOneOf(
                        12,
                        functions,
                        function -> expressions.call(
                                new Callee(function.name(), (Type.Signature) function.type(), 0), 0, context));
    }

    private void addTests(RandomChoices.Menu<Expr> menu, int depth, GenerationScope context) {
        menu.addOneOf(
                        4,
                        context.variables(Type.OrNull.class::isInstance),
                        variable -> nullTest(variable, depth, context))
                .add(
                        3,
                        recipe.has(LanguageFeature.RANGE_TESTS),
                        () -> operation(Operator.IN_RANGE, BOOL, 0, context, INT, INT, INT));
    }

    private void addIntegers(RandomChoices.Menu<Expr> menu, GenerationScope context) {
        List<Variable> steppable =
                recipe.has(LanguageFeature.COMPOUND_ASSIGNMENT) ? context.assignable(INT::equals) : List.of();
        List<Operator> onBytes = List.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY);
        menu.addOneOf(
                        1,
                        steppable,
                        variable ->
                                TreeFactory.apply(dice.pick(List.of(Operator.INCREMENT, Operator.DECREMENT)), variable))
                .addOneOf(
                        4,
                        context.variables(BYTE),
                        left -> Operation.of(dice.pick(onBytes), INT, left, expressions.leaf(BYTE, context)))
                .addOneOf(
                        3,
                        context.variables(CHAR),
                        left -> Operation.of(Operator.SUBTRACT, INT, left, expressions.leaf(CHAR, context)));
    }

    private void addConversions(RandomChoices.Menu<Expr> menu, Type type, int depth, GenerationScope context) {
        boolean isImplicit = !recipe.profile().promotions().isEmpty();
        List<Type> sources = values.basicTypes(source -> converts(source, type, isImplicit)
                && (source == INT || !context.variables(source).isEmpty()));
        menu.add(
                2,
                recipe.has(LanguageFeature.CASTS) && !sources.isEmpty(),
                () -> operation(Operator.CAST, type, depth, context, dice.<Type>pick(sources)));
        if (recipe.has(LanguageFeature.CONVERSIONS)) {
            List<Type> converted = isImplicit ? (type == INT ? List.of(BOOL) : List.of()) : sources;
            menu.addOneOf(2, converted, source -> operation(Operator.CONVERT, type, depth, context, source));
        }
    }

    /** Nothing converts to a character, which would seldom be one that can be printed. */
    private boolean converts(Type from, Type to, boolean booleansAreNumbers) {
        if (from.equals(to) || !(to instanceof Basic) || to == CHAR) {
            return false;
        }
        if (from == BOOL || to == BOOL) {
            return booleansAreNumbers || to == STRING;
        }
        return to == STRING
                ? !from.isReal() || recipe.rulings()
                : from != STRING && (from == INT || to == INT || (from.isNumber() && to.isNumber()));
    }

    private void addLibrary(RandomChoices.Menu<Expr> menu, Type type, int depth, GenerationScope context) {
        boolean hasText = recipe.has(LanguageFeature.STRINGS);
        menu.add(1, type.isNumber(), () -> operation(Operator.ABS, type, depth, context, type))
                .add(
                        1,
                        type.isNumber(),
                        () -> operation(
                                dice.pick(List.of(Operator.MIN, Operator.MAX)), type, depth, context, type, type))
                .add(1, hasText && type == INT, () -> operation(Operator.LENGTH, INT, depth, context, STRING))
                .add(
                        6,
                        hasText && type == CHAR,
                        () -> Operation.of(
                                Operator.CHAR_AT,
                                CHAR,
                                expressions.of(STRING, depth, context),
                                Literal.of(dice.between(0, 1))))
                .add(
                        4,
                        type == STRING,
                        () -> Operation.of(
                                Operator.SUBSTRING,
                                STRING,
                                expressions.of(STRING, depth, context),
                                Literal.of(dice.between(0, 1)),
                                Literal.of(dice.between(2, 3))));
    }

    private void addSizes(RandomChoices.Menu<Expr> menu, Type type, GenerationScope context) {
        // The course's manual has no way to ask for the size of an array.
        List<Variable> arrays =
                context.variables(each -> each instanceof Type.Array && type == INT && recipe.rulings());
        List<Variable> texts = context.variables(each -> each.equals(new Type.OrNull(STRING)) && type == INT);
        menu.addOneOf(2, arrays, array -> Operation.of(Operator.SIZE, INT, array))
                .addOneOf(
                        8,
                        texts,
                        text -> Operation.of(
                                Operator.ELVIS,
                                INT,
                                Operation.of(Operator.SAFE_LENGTH, new Type.OrNull(INT), text),
                                values.constant(INT)));
    }

    private Expr operation(Operator operator, Type result, int depth, GenerationScope context, Type... operandTypes) {
        List<Expr> operands = new ArrayList<>();
        for (Type type : operandTypes) {
            Expr operand = expressions.of(type, depth, context);
            operands.add(
                    operands.isEmpty() && operand instanceof Literal ? expressions.unknown(type, context) : operand);
        }
        return new Operation(operator, operands, result);
    }

    private Expr nullTest(Variable variable, int depth, GenerationScope context) {
        if (recipe.has(LanguageFeature.SMART_CASTS) && recipe.has(LanguageFeature.LOGIC) && dice.percent(50)) {
            return TreeFactory.test(
                    Operator.AND,
                    isNotNull(variable),
                    expressions.conditions().of(depth + 1, assumingNotNull(variable, context)));
        }
        return dice.percent(50)
                ? isNotNull(variable)
                : TreeFactory.test(Operator.EQUAL, variable, new Literal(Expr.Nothing.NULL, variable.type()));
    }

    static Expr isNotNull(Variable variable) {
        return TreeFactory.test(Operator.NOT_EQUAL, variable, new Literal(Expr.Nothing.NULL, variable.type()));
    }

    static GenerationScope assumingNotNull(Variable variable, GenerationScope context) {
        GenerationScope inner = context.inner();
        inner.tested.add(inner.protect(variable));
        return inner;
    }

    private Expr template(int depth, GenerationScope context) {
        Expr separator = new Literal(dice.pick(List.of(", ", " and ", "-", "x", " $ ")), STRING);
        return Operation.of(Operator.TEMPLATE, STRING, part(0, context), separator, part(depth, context));
    }

    private Expr part(int depth, GenerationScope context) {
        return expressions.shown(expressions.of(values.basicType(), depth, context), context);
    }
}
