package etude.tools.generate;

import static etude.tools.generate.TreeFactory.apply;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.UNIT;

import etude.tools.generate.GenerationScope.Callee;
import etude.tools.generate.Profile.Shape;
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
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes random functions: plain ones, predicates, wide ones with many values alive at once, and recursive ones. */
final class FunctionGenerator {
    /** The turns of a recursion that only a compiler with tail calls can run on the Tiny Machine. */
    static final int MANY_TURNS = 300;

    private static final int FEW_TURNS = 4;

    enum Kind {
        PLAIN,
        PREDICATE,
        /** It has about as many parameters as are passed in registers. */
        WIDE,
        /** It has more values alive than a processor has registers. */
        CROWDED,
        RECURSIVE,
        MUTUALLY_RECURSIVE,
        TAIL_RECURSIVE
    }

    /** Functions that belong together, and how to call the first. */
    record Group(List<Function> functions, Callee entry) {}

    private final Recipe recipe;
    private final Shape shape;
    private final RandomChoices dice;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;
    private final StatementGenerator statements;

    FunctionGenerator(Recipe recipe, RandomChoices dice, ConstantGenerator values, ExpressionGenerator expressions) {
        this.recipe = recipe;
        this.shape = recipe.profile().shape();
        this.dice = dice;
        this.values = values;
        this.expressions = expressions;
        this.statements = expressions.statements();
    }

    Kind chooseKind() {
        return dice.<Kind>menu()
                .add(shape == Shape.FUNCTIONAL ? 7 : 11, () -> Kind.PLAIN)
                .add(shape == Shape.FUNCTIONAL ? 4 : 2, recipe.has(LanguageFeature.LOGIC), () -> Kind.PREDICATE)
                .add(3, () -> Kind.WIDE)
                .add(3, recipe.has(LanguageFeature.REGISTER_PRESSURE), () -> Kind.CROWDED)
                .add(4, recipe.has(LanguageFeature.RECURSION), () -> Kind.RECURSIVE)
                .add(1, recipe.has(LanguageFeature.MUTUAL_RECURSION), () -> Kind.MUTUALLY_RECURSIVE)
                .add(2, recipe.has(LanguageFeature.TAIL_CALLS), () -> Kind.TAIL_RECURSIVE)
                .choose();
    }

    Group make(Kind kind, GenerationScope globals) {
        int few = LanguageFeature.FEW_ARGUMENTS;
        boolean takesMany = recipe.has(LanguageFeature.MANY_ARGUMENTS);
        return switch (kind) {
            case PLAIN -> plain(globals);
            case PREDICATE -> predicate(globals);
            case WIDE -> wide(takesMany ? dice.between(few - 1, few + 2) : dice.between(few - 2, few), 0, globals);
            case CROWDED -> wide(takesMany ? dice.between(12, 20) : few, 10, globals);
            case RECURSIVE -> recursive(1, FEW_TURNS, globals);
            case MUTUALLY_RECURSIVE -> recursive(2, FEW_TURNS, globals);
            case TAIL_RECURSIVE ->
                recursive(recipe.has(LanguageFeature.MUTUAL_RECURSION) ? dice.between(1, 2) : 1, MANY_TURNS, globals);
        };
    }

    private Group plain(GenerationScope globals) {
        GenerationScope context = globals.inner();
        // Without an integer parameter, most of the body would be constant.
        List<Variable> parameters = parameters(1, () -> INT, context);
        parameters.addAll(parameters(dice.between(0, 3), () -> values.type(context), context));
        if (shape == Shape.SILENT && recipe.has(LanguageFeature.LOOPS)) {
            Variable counter = new Variable(context.freshName(NameSupply.COUNTERS), INT);
            context.counters.add(counter);
            parameters.add(counter);
        }
        boolean isProcedure = shape != Shape.FUNCTIONAL && recipe.has(LanguageFeature.VARIABLES) && dice.percent(12);
        Type result = isProcedure ? UNIT : values.basicType();
        context.result = Optional.of(result);
        List<Expr> items = body(dice.between(1, 2), dice.between(2, 3), context);
        Expr body =
                isProcedure ? new Block(items) : TreeFactory.sequence(items, result(result, items.isEmpty(), context));
        return single(parameters, body, globals);
    }

    /** Where nothing is printed, only the result can show what the statements did to the variables. */
    private Expr result(Type type, boolean isAll, GenerationScope context) {
        Expr value = expressions.of(type, isAll || shape == Shape.FUNCTIONAL ? 3 : 2, context);
        if (shape == Shape.SILENT && !isAll) {
            return type == INT
                    ? weighed(value, context)
                    : TreeFactory.test(
                            Operator.LESS, weighed(expressions.shown(value, context), context), values.constant(INT));
        }
        return value;
    }

    private Group predicate(GenerationScope globals) {
        GenerationScope context = globals.inner();
        List<Variable> parameters = parameters(2, () -> INT, context);
        return single(
                parameters,
                expressions.conditions().logic(dice.pick(List.of(Operator.AND, Operator.OR)), 1, context),
                globals);
    }

    private Group wide(int width, int locals, GenerationScope globals) {
        GenerationScope context = globals.inner();
        List<Variable> parameters = parameters(width, () -> dice.percent(60) ? INT : values.basicType(), context);
        List<Expr> items = body(locals, locals > 0 ? 2 : 0, context);
        return single(
                parameters,
                TreeFactory.sequence(items, weighed(expressions.of(INT, locals > 0 ? 3 : 0, context), context)),
                globals);
    }

    /** Adds the function's variables to a value, each with a weight of its own, so that no two can be mixed up. */
    private Expr weighed(Expr start, GenerationScope context) {
        Expr sum = start;
        int weight = 1;
        for (Variable variable : context.own()) {
            boolean counts = variable.type() == INT
                    || (variable.type() == BOOL
                            && shape != Shape.IMPERATIVE
                            && recipe.has(LanguageFeature.CONDITIONAL_VALUES));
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
                .filter(name -> recipe.has(LanguageFeature.OVERLOADS)
                        && globals.callees.stream()
                                .noneMatch(other -> other.name().equals(name) && couldClash(other, parameters)))
                .toList();
        String name = !overloadable.isEmpty() && dice.percent(30)
                ? dice.pick(overloadable)
                : globals.freshName(NameSupply.FUNCTIONS);
        Function function = new Function(name, parameters, body);
        return new Group(List.of(function), new Callee(name, function.signature(), 0));
    }

    /** A value fits a nullable type too, so a call might go to the wrong one of two such overloads. */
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
        return recipe.rules().has(Rules.Trait.CONSTANT_PARAMETERS) ? context.protect(variable) : variable;
    }

    /** The statements before a function's result, as far as the language has any. */
    private List<Expr> body(int locals, int count, GenerationScope context) {
        List<Expr> items = new ArrayList<>();
        if (shape == Shape.FUNCTIONAL) {
            if (count > 0 && recipe.has(LanguageFeature.SIDE_EFFECTS) && dice.percent(35)) {
                items.add(statements.print(expressions.of(values.basicType(), 2, context), context));
            }
        } else if (shape == Shape.SILENT) {
            items.addAll(statements.several(recipe.has(LanguageFeature.VARIABLES) ? count : 0, 2, context));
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
        for (int i = 0; i < locals && recipe.has(LanguageFeature.VARIABLES); i++) {
            items.add(statements.declaration(context));
        }
        if (recipe.has(LanguageFeature.LOOPS) && !recipe.has(LanguageFeature.SCOPES)) {
            Variable counter = new Variable(context.freshName(NameSupply.COUNTERS), INT);
            context.counters.add(counter);
            items.add(new Declare(counter.name(), Literal.of(0)));
        }
        return items;
    }

    /** A cycle of functions, each of which calls the next with one turn less. */
    private Group recursive(int length, int turns, GenerationScope globals) {
        GenerationScope context = globals.inner();
        Variable remaining = context.protect(context.declare(new Variable("n", INT)));
        List<Variable> parameters = new ArrayList<>(List.of(remaining));
        parameters.addAll(parameters(dice.between(1, 3), values::basicType, context));
        Type result = dice.percent(70) ? INT : values.basicType();
        String first = globals.freshName(NameSupply.RECURSIVE_FUNCTIONS);
        List<String> names = List.of(first, first + "Again").subList(0, length);
        List<Function> functions = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            List<Expr> arguments = new ArrayList<>(List.of(TreeFactory.plus(remaining, -1)));
            parameters.stream().skip(1).forEach(each -> arguments.add(expressions.of(each.type(), 1, context)));
            Expr call = new Call(names.get((i + 1) % length), arguments, result);
            Expr step = turns == MANY_TURNS || dice.percent(35) ? call : around(call, context);
            Expr body = new If(
                    TreeFactory.test(Operator.LESS, remaining, Literal.of(1)),
                    expressions.of(result, 1, context),
                    step);
            functions.add(new Function(names.get(i), parameters, body));
        }
        return new Group(functions, new Callee(first, functions.get(0).signature(), turns));
    }

    /** Work that is left to do after a recursive call, so that the caller's variables have to survive it. */
    private Expr around(Expr call, GenerationScope context) {
        Type type = call.type();
        if (type.isNumber()) {
            Expr other = expressions.of(type, 1, context);
            return dice.percent(60) ? apply(Operator.SUBTRACT, call, other) : apply(Operator.ADD, other, call);
        }
        return type == BOOL && recipe.has(LanguageFeature.LOGIC)
                ? apply(
                        dice.pick(List.of(Operator.AND, Operator.OR)),
                        expressions.conditions().of(1, context),
                        call)
                : call;
    }
}
