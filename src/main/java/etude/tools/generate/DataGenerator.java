package etude.tools.generate;

import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.CHAR;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.STRING;

import etude.tools.generate.GenerationScope.Callee;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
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
 * Generates conversions, and the expressions that create or use strings, arrays, pointers, nullable values and function
 * values.
 */
final class DataGenerator {
    private final GeneratorConfig config;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;
    private final LibraryGenerator library;

    DataGenerator(
            GeneratorConfig config, RandomChoices random, ConstantGenerator values, ExpressionGenerator expressions) {
        this.config = config;
        this.random = random;
        this.values = values;
        this.expressions = expressions;
        this.library = new LibraryGenerator(config, random, values, expressions);
    }

    /** Adds the smallest expressions of a type, other than its variables, to the choices. */
    void addLeavesTo(RandomChoices.WeightedChoice<Expr> choices, Type type, GenerationScope context) {
        if (type instanceof Type.Pointer pointer) {
            choices.addOneOf(
                            9,
                            context.assignable(pointer.target()::equals),
                            target -> Operation.of(Operator.ADDRESS, type, target))
                    .add(
                            4,
                            config.has(LanguageFeature.POINTERS),
                            () -> Operation.of(Operator.NEW, type, expressions.leaf(pointer.target(), context)));
        } else if (type instanceof Type.Signature) {
            List<Callee> functions = context.callees.stream()
                    .filter(callee -> callee.signature().equals(type))
                    .toList();
            choices.addOneOf(9, functions, function -> new Variable(function.name(), type));
        } else {
            List<Variable> tested = context.tested.stream()
                    .filter(each -> each.type().equals(new Type.OrNull(type)))
                    .toList();
            choices.add(4, () -> values.constant(type))
                    .addOneOf(
                            5,
                            context.variables(new Type.Pointer(type)),
                            pointer -> Operation.of(Operator.DEREFERENCE, type, pointer))
                    .addOneOf(4, context.variables(new Type.Array(type)), array -> expressions.element(array, context))
                    .addOneOf(12, tested, variable -> Operation.of(Operator.SMART_CAST, type, variable));
        }
    }

    /** Adds operations of a type to the choices. Their operands have the given depth. */
    void addTo(RandomChoices.WeightedChoice<Expr> choices, Type type, int depth, GenerationScope context) {
        addUsesOfVariables(choices, type, depth, context);
        addConversions(choices, type, depth, context);
        if (config.has(LanguageFeature.LIBRARY)) {
            addLibrary(choices, type, depth, context);
            addSizes(choices, type, context);
            library.addTo(choices, type, depth, context);
        }
        if (type == INT) {
            addIntegers(choices, context);
        } else if (type == BOOL) {
            addTests(choices, depth, context);
        } else if (type == CHAR) {
            choices.add(6, () -> TreeFactory.plus(expressions.unknown(CHAR, context), random.between(-2, 5)));
        } else if (type == STRING) {
            choices.add(
                            8,
                            () -> Operation.of(
                                    Operator.CONCATENATE,
                                    STRING,
                                    expressions.of(STRING, depth, context),
                                    part(depth, context)))
                    .add(8, config.has(LanguageFeature.TEMPLATES), () -> template(depth, context));
        } else if (type instanceof Type.OrNull orNull) {
            choices.add(8, () -> operation(Operator.WRAP, type, depth, context, orNull.base()));
        } else if (type instanceof Type.Array array) {
            choices.add(
                    8,
                    () -> Operation.of(
                            Operator.NEW_ARRAY,
                            type,
                            Literal.of(ConstantGenerator.ELEMENTS),
                            expressions.of(array.element(), depth, context)));
        }
    }

    /** Unwraps a nullable variable, or calls one that holds a function. */
    private void addUsesOfVariables(
            RandomChoices.WeightedChoice<Expr> choices, Type type, int depth, GenerationScope context) {
        List<Variable> nullable = context.variables(new Type.OrNull(type));
        List<Variable> functions = context.variables(each ->
                each instanceof Type.Signature signature && signature.result().equals(type));
        choices.addOneOf(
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

    private void addTests(RandomChoices.WeightedChoice<Expr> choices, int depth, GenerationScope context) {
        choices.addOneOf(
                        4,
                        context.variables(Type.OrNull.class::isInstance),
                        variable -> nullTest(variable, depth, context))
                .add(
                        3,
                        config.has(LanguageFeature.RANGE_TESTS),
                        () -> operation(Operator.IN_RANGE, BOOL, 0, context, INT, INT, INT))
                .addOneOf(
                        4,
                        config.has(LanguageFeature.IDENTITY)
                                ? context.variables(each -> each != STRING)
                                : List.<Variable>of(),
                        variable -> identityTest(variable, expressions.leaf(variable.type(), context)));
    }

    private Expr identityTest(Expr left, Expr right) {
        return TreeFactory.test(random.pick(List.of(Operator.IDENTICAL, Operator.NOT_IDENTICAL)), left, right);
    }

    /** Statements that make a new string, and compare it with a copy of itself and with an equal string. */
    List<Expr> stringIdentities(GenerationScope context) {
        Variable start = new Variable(context.freshName(NameSupply.ofVariables(STRING)), STRING);
        Expr first = new Declare(start.name(), expressions.of(STRING, 1, context));
        context.declare(start);
        Expr joined = TreeFactory.apply(Operator.CONCATENATE, start, values.constant(STRING));
        Variable original = context.declare(new Variable(context.freshName(NameSupply.ofVariables(STRING)), STRING));
        Variable copy = context.declare(new Variable(context.freshName(NameSupply.ofVariables(STRING)), STRING));
        return List.of(
                first,
                new Declare(original.name(), joined),
                new Declare(copy.name(), original),
                TreeFactory.statement(Operator.PRINT, identityTest(original, copy)),
                TreeFactory.statement(Operator.PRINT, identityTest(original, joined)));
    }

    private void addIntegers(RandomChoices.WeightedChoice<Expr> choices, GenerationScope context) {
        List<Variable> steppable =
                config.has(LanguageFeature.COMPOUND_ASSIGNMENT) ? context.assignable(INT::equals) : List.of();
        List<Operator> onBytes = List.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY);
        choices.addOneOf(
                        1,
                        steppable,
                        variable -> TreeFactory.apply(
                                random.pick(List.of(Operator.INCREMENT, Operator.DECREMENT)), variable))
                .addOneOf(
                        4,
                        context.variables(BYTE),
                        left -> Operation.of(random.pick(onBytes), INT, left, expressions.leaf(BYTE, context)))
                .addOneOf(
                        3,
                        context.variables(CHAR),
                        left -> Operation.of(Operator.SUBTRACT, INT, left, expressions.leaf(CHAR, context)));
    }

    private void addConversions(
            RandomChoices.WeightedChoice<Expr> choices, Type type, int depth, GenerationScope context) {
        boolean isImplicit = !config.profile().promotions().isEmpty();
        List<Type> sources = values.basicTypes(source -> converts(source, type, isImplicit)
                && (source == INT || !context.variables(source).isEmpty()));
        choices.add(
                2,
                config.has(LanguageFeature.CASTS) && !sources.isEmpty(),
                () -> operation(Operator.CAST, type, depth, context, random.<Type>pick(sources)));
        if (config.has(LanguageFeature.CONVERSIONS)) {
            List<Type> converted = isImplicit ? (type == INT ? List.of(BOOL) : List.of()) : sources;
            choices.addOneOf(2, converted, source -> operation(Operator.CONVERT, type, depth, context, source));
        }
    }

    /** Nothing is converted to a character, because the result would seldom be printable. */
    private boolean converts(Type from, Type to, boolean booleansAreNumbers) {
        if (from.equals(to) || !(to instanceof Basic) || to == CHAR) {
            return false;
        }
        if (from == BOOL || to == BOOL) {
            return booleansAreNumbers || to == STRING;
        }
        return to == STRING
                ? !from.isReal() || config.rulings()
                : from != STRING && (from == INT || to == INT || (from.isNumber() && to.isNumber()));
    }

    private void addLibrary(RandomChoices.WeightedChoice<Expr> choices, Type type, int depth, GenerationScope context) {
        boolean hasText = config.has(LanguageFeature.STRINGS);
        choices.add(1, type == INT || type.isReal(), () -> operation(Operator.ABS, type, depth, context, type))
                .add(
                        1,
                        type.isNumber() && config.profile().library().contains(Operator.MIN),
                        () -> operation(
                                random.pick(List.of(Operator.MIN, Operator.MAX)), type, depth, context, type, type))
                .add(1, hasText && type == INT, () -> operation(Operator.LENGTH, INT, depth, context, STRING))
                .add(
                        6,
                        hasText && type == CHAR,
                        () -> Operation.of(
                                Operator.CHAR_AT,
                                CHAR,
                                expressions.of(STRING, depth, context),
                                Literal.of(random.between(0, 1))))
                .add(
                        4,
                        type == STRING,
                        () -> Operation.of(
                                Operator.SUBSTRING,
                                STRING,
                                expressions.of(STRING, depth, context),
                                Literal.of(random.between(0, 1)),
                                Literal.of(random.between(2, 3))));
    }

    private void addSizes(RandomChoices.WeightedChoice<Expr> choices, Type type, GenerationScope context) {
        // The course's manual has no way to ask for the size of an array.
        List<Variable> arrays =
                context.variables(each -> each instanceof Type.Array && type == INT && config.rulings());
        List<Variable> texts = context.variables(each -> each.equals(new Type.OrNull(STRING)) && type == INT);
        choices.addOneOf(2, arrays, array -> Operation.of(Operator.SIZE, INT, array))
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
        if (config.has(LanguageFeature.SMART_CASTS) && config.has(LanguageFeature.LOGIC) && random.percent(50)) {
            return TreeFactory.test(
                    Operator.AND,
                    isNotNull(variable),
                    expressions.conditions().of(depth + 1, assumingNotNull(variable, context)));
        }
        return random.percent(50)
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
        Expr separator = new Literal(random.pick(List.of(", ", " and ", "-", "x", " $ ")), STRING);
        return Operation.of(Operator.TEMPLATE, STRING, part(0, context), separator, part(depth, context));
    }

    private Expr part(int depth, GenerationScope context) {
        return expressions.shown(expressions.of(values.basicType(), depth, context), context);
    }
}
