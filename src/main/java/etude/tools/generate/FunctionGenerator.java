package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.UNIT;

import etude.tools.generate.GenerationScope.Callee;
import etude.tools.generate.Profile.Shape;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.TreeFactory;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Generates random functions: plain ones, predicates, ones with many parameters or many live values, and recursive
 * ones.
 */
final class FunctionGenerator {
    /** A depth of recursion that runs on the Tiny Machine only if the compiler eliminates tail calls. */
    static final int DEEP_RECURSION = 300;

    private static final int SHALLOW_RECURSION = 4;

    enum Kind {
        PLAIN,
        PREDICATE,
        /** It has about as many parameters as are passed in registers. */
        WIDE,
        /** It has more live values than a processor has registers. */
        HIGH_PRESSURE,
        RECURSIVE,
        MUTUALLY_RECURSIVE,
        TAIL_RECURSIVE
    }

    /** Functions that belong together, and how to call the first. */
    record Group(List<Function> functions, Callee entry) {}

    private final GeneratorConfig config;
    private final Shape shape;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;
    private final StatementGenerator statements;

    FunctionGenerator(
            GeneratorConfig config, RandomChoices random, ConstantGenerator values, ExpressionGenerator expressions) {
        this.config = config;
        this.shape = config.profile().shape();
        this.random = random;
        this.values = values;
        this.expressions = expressions;
        this.statements = expressions.statements();
    }

    Kind chooseKind() {
        return random.<Kind>weighted()
                .add(shape == Shape.FUNCTIONAL ? 7 : 11, () -> Kind.PLAIN)
                .add(shape == Shape.FUNCTIONAL ? 4 : 2, config.has(LanguageFeature.LOGIC), () -> Kind.PREDICATE)
                .add(3, () -> Kind.WIDE)
                .add(3, config.has(LanguageFeature.REGISTER_PRESSURE), () -> Kind.HIGH_PRESSURE)
                .add(4, config.has(LanguageFeature.RECURSION), () -> Kind.RECURSIVE)
                .add(1, config.has(LanguageFeature.MUTUAL_RECURSION), () -> Kind.MUTUALLY_RECURSIVE)
                .add(2, config.has(LanguageFeature.TAIL_CALLS), () -> Kind.TAIL_RECURSIVE)
                .choose();
    }

    Group make(Kind kind, GenerationScope globals) {
        int few = LanguageFeature.FEW_ARGUMENTS;
        boolean takesMany = config.has(LanguageFeature.MANY_ARGUMENTS);
        return switch (kind) {
            case PLAIN -> plain(globals);
            case PREDICATE -> predicate(globals);
            case WIDE -> wide(takesMany ? random.between(few - 1, few + 2) : random.between(few - 2, few), 0, globals);
            case HIGH_PRESSURE -> wide(takesMany ? random.between(12, 20) : few, 10, globals);
            case RECURSIVE -> recursive(1, SHALLOW_RECURSION, globals);
            case MUTUALLY_RECURSIVE -> recursive(2, SHALLOW_RECURSION, globals);
            case TAIL_RECURSIVE ->
                recursive(
                        config.has(LanguageFeature.MUTUAL_RECURSION) ? random.between(1, 2) : 1,
                        DEEP_RECURSION,
                        globals);
        };
    }

    private Group plain(GenerationScope globals) {
        GenerationScope context = globals.function();
        // Without an integer parameter, most of the body would be constant.
        List<Variable> parameters = parameters(1, () -> INT, context);
        parameters.addAll(parameters(random.between(0, 3), () -> values.type(context), context));
        if (shape == Shape.SILENT && config.has(LanguageFeature.LOOPS)) {
            Variable counter = new Variable(context.freshName(NameSupply.COUNTERS), INT);
            context.counters.add(counter);
            parameters.add(counter);
        }
        boolean isProcedure = shape != Shape.FUNCTIONAL && config.has(LanguageFeature.VARIABLES) && random.percent(12);
        Type result = isProcedure ? UNIT : values.sharedType();
        context.result = Optional.of(result);
        List<Expr> items = body(random.between(1, 2), random.between(2, 3), context);
        Expr body =
                isProcedure ? new Block(items) : TreeFactory.sequence(items, result(result, items.isEmpty(), context));
        return single(parameters, body, globals);
    }

    /**
     * The result expression. In a language without output, only the result can show what the statements did to the
     * variables.
     */
    private Expr result(Type type, boolean isAll, GenerationScope context) {
        Expr value = expressions.of(type, isAll || shape == Shape.FUNCTIONAL ? 3 : 2, context);
        if (shape == Shape.SILENT && !isAll) {
            return type == INT
                    ? weightedSum(value, context)
                    : TreeFactory.test(
                            Operator.LESS,
                            weightedSum(expressions.shown(value, context), context),
                            values.constant(INT));
        }
        return value;
    }

    private Group predicate(GenerationScope globals) {
        GenerationScope context = globals.function();
        List<Variable> parameters = parameters(2, () -> INT, context);
        return single(
                parameters,
                expressions.conditions().logic(random.pick(List.of(Operator.AND, Operator.OR)), 1, context),
                globals);
    }

    private Group wide(int width, int locals, GenerationScope globals) {
        GenerationScope context = globals.function();
        List<Variable> parameters = parameters(width, () -> random.percent(60) ? INT : values.basicType(), context);
        List<Expr> items = body(locals, locals > 0 ? 2 : 0, context);
        return single(
                parameters,
                TreeFactory.sequence(items, weightedSum(expressions.of(INT, locals > 0 ? 3 : 0, context), context)),
                globals);
    }

    /**
     * Adds the function's variables to a value, each with a different weight, so that swapping two of them changes the
     * sum.
     */
    private Expr weightedSum(Expr start, GenerationScope context) {
        Expr sum = start;
        int weight = 1;
        for (Variable variable : context.own()) {
            boolean counts = variable.type() == INT
                    || (variable.type() == BOOL
                            && shape != Shape.IMPERATIVE
                            && config.has(LanguageFeature.CONDITIONAL_VALUES));
            if (counts) {
                weight++;
                Expr term = variable.type() == INT
                        ? apply(Operator.MULTIPLY, variable, Literal.of(weight))
                        : new If(variable, Literal.of(weight), Literal.of(0));
                sum = apply(weight % 2 == 0 ? Operator.SUBTRACT : Operator.ADD, sum, term);
            }
        }
        return sum;
    }

    private Group single(List<Variable> parameters, Expr body, GenerationScope globals) {

        List<String> overloadable = globals.callees.stream()
                .map(Callee::name)
                .filter(name -> config.has(LanguageFeature.OVERLOADS)
                        && globals.callees.stream()
                                .noneMatch(other -> other.name().equals(name) && couldClash(other, parameters)))
                .toList();
        String name = !overloadable.isEmpty() && random.percent(30)
                ? random.pick(overloadable)
                : globals.freshName(NameSupply.FUNCTIONS);
        Function function = new Function(name, parameters, body);
        return new Group(List.of(function), new Callee(name, function.signature(), 0));
    }

    /** A value also fits a nullable type, so a call might resolve to the wrong one of two such overloads. */
    private static boolean couldClash(Callee other, List<Variable> parameters) {
        List<Type> types = other.signature().parameters();
        return types.size() == parameters.size()
                && Stream.concat(types.stream(), parameters.stream().map(Variable::type))
                        .anyMatch(Type.OrNull.class::isInstance);
    }

    private List<Variable> parameters(int count, Supplier<Type> types, GenerationScope context) {
        List<Variable> parameters = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Type type = types.get();
            parameters.add(parameter(new Variable(context.freshName(NameSupply.ofParameters(type)), type), context));
        }
        return parameters;
    }

    private Variable parameter(Variable variable, GenerationScope context) {
        context.declare(variable);
        return config.rules().has(Rules.Trait.CONSTANT_PARAMETERS) ? context.protect(variable) : variable;
    }

    /** The statements before a function's result, if the language has statements. */
    private List<Expr> body(int locals, int count, GenerationScope context) {
        List<Expr> items = new ArrayList<>();
        if (shape == Shape.FUNCTIONAL) {
            if (count > 0 && config.has(LanguageFeature.SIDE_EFFECTS) && random.percent(35)) {
                items.add(statements.print(expressions.of(values.basicType(), 2, context), context));
            }
        } else if (shape == Shape.SILENT) {
            items.addAll(statements.several(config.has(LanguageFeature.VARIABLES) ? count : 0, 2, context));
        } else {
            items.addAll(preamble(locals, context));
            items.addAll(statements.several(count, 2, context));
            items.addAll(statements.report(context));
        }
        return items;
    }

    /** The declarations that open a function, with a counter if its loops cannot declare their own. */
    List<Expr> preamble(int locals, GenerationScope context) {
        List<Expr> items = new ArrayList<>();
        for (int i = 0; i < locals && config.has(LanguageFeature.VARIABLES); i++) {
            items.add(statements.declaration(context));
        }
        if (config.has(LanguageFeature.LOOPS) && !config.has(LanguageFeature.SCOPES)) {
            Variable counter = new Variable(context.freshName(NameSupply.COUNTERS), INT);
            context.counters.add(counter);
            items.add(new Declare(counter.name(), Literal.of(0)));
        }
        return items;
    }

    /** A cycle of functions. Each calls the next with its first argument reduced by one. */
    private Group recursive(int length, int recursionDepth, GenerationScope globals) {
        GenerationScope context = globals.function();
        Variable remaining = context.protect(context.declare(new Variable("n", INT)));
        List<Variable> parameters = new ArrayList<>(List.of(remaining));
        parameters.addAll(parameters(random.between(1, 3), values::basicType, context));
        Type result = random.percent(70) ? INT : values.basicType();
        String first = globals.freshName(NameSupply.RECURSIVE_FUNCTIONS);
        List<String> names = List.of(first, first + "Again").subList(0, length);
        List<Function> functions = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            List<Expr> arguments = new ArrayList<>(List.of(TreeFactory.plus(remaining, -1)));
            parameters.stream().skip(1).forEach(each -> arguments.add(expressions.of(each.type(), 1, context)));
            Expr call = new Call(names.get((i + 1) % length), arguments, result);
            Expr step = recursionDepth == DEEP_RECURSION || random.percent(35) ? call : around(call, context);
            Expr body = new If(
                    TreeFactory.test(Operator.LESS, remaining, Literal.of(1)),
                    expressions.of(result, 1, context),
                    step);
            functions.add(new Function(names.get(i), parameters, body));
        }
        return new Group(functions, new Callee(first, functions.get(0).signature(), recursionDepth));
    }

    /** Adds work after a recursive call, so that the caller's variables are live across the call. */
    private Expr around(Expr call, GenerationScope context) {
        Type type = call.type();
        if (type.isNumber()) {
            Expr other = expressions.of(type, 1, context);
            return random.percent(60) ? apply(Operator.SUBTRACT, call, other) : apply(Operator.ADD, other, call);
        }
        return type == BOOL && config.has(LanguageFeature.LOGIC)
                ? apply(
                        random.pick(List.of(Operator.AND, Operator.OR)),
                        expressions.conditions().of(1, context),
                        call)
                : call;
    }
}
