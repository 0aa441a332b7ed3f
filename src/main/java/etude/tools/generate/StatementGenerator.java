package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.onlyIf;
import static etude.tools.generate.model.TreeFactory.statement;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.UNIT;

import etude.tools.generate.GenerationScope.Callee;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.TreeFactory;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Generates random statements. Every loop counts its iterations in a variable that nothing else assigns, so it
 * terminates.
 */
final class StatementGenerator {
    private final GeneratorConfig config;
    private final RandomChoices random;
    private final ConstantGenerator values;
    private final ExpressionGenerator expressions;
    private final boolean canPrint;

    StatementGenerator(
            GeneratorConfig config, RandomChoices random, ConstantGenerator values, ExpressionGenerator expressions) {
        this.config = config;
        this.random = random;
        this.values = values;
        this.expressions = expressions;
        this.canPrint = config.profile().shape() != Profile.Shape.SILENT;
    }

    /** Statements that nest at most {@code depth} deep. What they declare is added to the context. */
    List<Expr> several(int count, int depth, GenerationScope context) {
        List<Expr> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.addAll(next(depth, context));
        }
        return items;
    }

    private List<Expr> next(int depth, GenerationScope context) {
        boolean nests = depth > 0;
        boolean hasCounter = config.has(LanguageFeature.SCOPES) || !context.counters.isEmpty();
        return random.<List<Expr>>weighted()
                .add(12, () -> List.of(single(depth, context)))
                .add(
                        depth > 1 ? 5 : 2,
                        nests && config.has(LanguageFeature.LOOPS) && hasCounter,
                        () -> loop(depth - 1, context))
                .add(2, config.has(LanguageFeature.SCOPES), () -> List.of(declaration(context)))
                .addOneOf(
                        3,
                        config.has(LanguageFeature.SHADOWING) ? context.hideable() : List.<Variable>of(),
                        outer -> List.of(declare(outer, context)))
                .add(
                        2,
                        config.has(LanguageFeature.DELETE) && config.has(LanguageFeature.SCOPES),
                        () -> List.of(heapCell(context)))
                .add(
                        1,
                        config.has(LanguageFeature.IDENTITY)
                                && config.has(LanguageFeature.STRINGS)
                                && config.has(LanguageFeature.SCOPES),
                        () -> expressions.data().stringIdentities(context))
                .choose();
    }

    private Expr single(int depth, GenerationScope context) {
        boolean branches = depth > 0 && config.has(LanguageFeature.CONDITIONALS);
        List<Expr> places = places(context);
        List<Callee> procedures = context.callees.stream()
                .filter(callee -> callee.signature().result() == UNIT)
                .toList();
        List<Variable> nullable =
                context.variables(type -> type instanceof Type.OrNull && config.has(LanguageFeature.SMART_CASTS));
        RandomChoices.WeightedChoice<Expr> choices = random.<Expr>weighted()
                .addOneOf(12, places, place -> assignment(place, context))
                .add(4, canPrint, () -> print(expressions.of(values.basicType(), 2, context), context))
                .add(
                        1,
                        config.has(LanguageFeature.STRING_LITERALS),
                        () -> statement(Operator.PRINT, values.constant(Basic.STRING)))
                .addOneOf(3, procedures, callee -> expressions.call(callee, 1, context))
                .addOneOf(1, context.callees, callee -> discarded(expressions.call(callee, 1, context)))
                .add(6, branches, () -> conditional(depth - 1, context))
                .add(
                        2,
                        branches && config.has(LanguageFeature.WHEN),
                        () -> when(expressions.unknown(INT, context), 2, context))
                .addOneOf(5, nullable, variable -> nullGuard(variable, context))
                .add(
                        1,
                        depth > 0
                                && config.has(LanguageFeature.SCOPES)
                                && config.profile().course().contains(LanguageFeature.SCOPES),
                        () -> block(depth - 1, context))
                .add(3, depth > 0 && config.has(LanguageFeature.FOR_LOOPS), () -> forLoop(depth - 1, context));
        addJumps(choices, context);
        return choices.choose();
    }

    private void addJumps(RandomChoices.WeightedChoice<Expr> choices, GenerationScope context) {
        choices.add(
                        3,
                        context.isInLoop && config.has(LanguageFeature.BREAK),
                        () -> onlyIf(condition(context), statement(Operator.BREAK)))
                .add(
                        3,
                        context.isInLoop && config.has(LanguageFeature.CONTINUE),
                        () -> onlyIf(condition(context), statement(Operator.CONTINUE)))
                .add(
                        1,
                        context.result.isPresent() && config.has(LanguageFeature.EARLY_RETURN),
                        () -> earlyReturn(context));
    }

    Expr print(Expr value, GenerationScope context) {
        return statement(Operator.PRINT, expressions.shown(value, context));
    }

    private static Expr discarded(Expr value) {
        return value.type() == UNIT ? value : statement(Operator.DISCARD, value);
    }

    private Expr condition(GenerationScope context) {
        return expressions.conditions().of(random.between(1, 2), context);
    }

    /** A new variable. Where declarations have to come first, their values have to be constants too. */
    Expr declaration(GenerationScope context) {
        Type type = values.type(context);
        return declare(new Variable(context.freshName(NameSupply.ofVariables(type)), type), context);
    }

    private Expr declare(Variable variable, GenerationScope context) {
        Type type = variable.type();
        boolean isComputed =
                config.has(LanguageFeature.SCOPES) || type instanceof Type.Pointer || type instanceof Type.Signature;
        Expr initial = isComputed ? expressions.stored(type, random.between(1, 2), context) : values.constant(type);
        return new Declare(context.declare(variable).name(), initial);
    }

    private List<Expr> places(GenerationScope context) {
        if (!config.has(LanguageFeature.VARIABLES)) {
            return List.of();
        }
        List<Expr> places = new ArrayList<>(
                context.assignable(type -> !(type instanceof Type.Pointer) || config.has(LanguageFeature.POINTERS)));
        for (Variable variable : context.variables(type -> !(type instanceof Basic))) {
            if (variable.type() instanceof Type.Pointer pointer) {
                places.addAll(Collections.nCopies(3, Operation.of(Operator.DEREFERENCE, pointer.target(), variable)));
            } else if (variable.type() instanceof Type.Array) {
                places.addAll(Collections.nCopies(3, expressions.element(variable, context)));
            }
        }
        return places;
    }

    private Expr assignment(Expr place, GenerationScope context) {
        Type type = place.type();
        boolean isCompound = config.has(LanguageFeature.COMPOUND_ASSIGNMENT) && type.isNumber();
        return random.<Expr>weighted()
                .add(
                        4,
                        () -> statement(
                                Operator.ASSIGN,
                                place,
                                expressions.unlike(place, expressions.stored(type, 2, context))))
                .add(
                        3,
                        type.isNumber(),
                        () -> statement(
                                Operator.ASSIGN,
                                place,
                                TreeFactory.apply(Operator.ADD, place, expressions.of(type, 1, context))))
                .add(
                        4,
                        isCompound,
                        () -> statement(
                                random.pick(List.of(Operator.ADD_ASSIGN, Operator.SUBTRACT_ASSIGN)),
                                place,
                                expressions.of(type, 2, context)))
                .add(
                        2,
                        isCompound && type == INT,
                        () -> statement(random.pick(List.of(Operator.INCREMENT, Operator.DECREMENT)), place))
                .add(
                        6,
                        type == Basic.STRING && config.has(LanguageFeature.STRING_APPEND),
                        () -> statement(Operator.ADD_ASSIGN, place, expressions.of(values.basicType(), 1, context)))
                .choose();
    }

    /** A scope, which ends by printing what it has declared. */
    private Block block(int depth, GenerationScope outer) {
        GenerationScope context = outer.inner();
        List<Expr> items = several(random.between(1, outer.isInLoop ? 3 : 2), depth, context);
        items.addAll(report(context));
        return new Block(items);
    }

    /** A scope that creates a cell, lets random statements use it, and deletes it. */
    private Block heapCell(GenerationScope outer) {
        GenerationScope context = outer.inner();
        Type.Pointer type = new Type.Pointer(values.basicType());
        Expr cell = Operation.of(Operator.NEW, type, expressions.of(type.target(), 1, context));
        Variable pointer =
                context.protect(context.declare(new Variable(context.freshName(NameSupply.ofVariables(type)), type)));
        List<Expr> items = new ArrayList<>(List.of(new Declare(pointer.name(), cell)));
        items.addAll(several(random.between(1, 2), 0, context));
        items.add(print(pointer, context));
        items.add(statement(Operator.DELETE, pointer));
        return new Block(items);
    }

    /** Prints the variables that a scope has declared and may have changed. */
    List<Expr> report(GenerationScope context) {
        List<Variable> changeable = context.assignable(type -> canPrint);
        return context.own().stream()
                .filter(changeable::contains)
                .map(variable -> print(variable, context))
                .toList();
    }

    Expr blockValue(Type type, int depth, GenerationScope outer) {
        GenerationScope context = outer.inner();
        List<Expr> items = several(1, 0, context);
        return TreeFactory.sequence(items, expressions.of(type, depth, context));
    }

    private Expr conditional(int depth, GenerationScope context) {
        Expr condition = condition(context);
        Expr then = block(depth, context);
        Expr otherwise = random.<Expr>weighted()
                .add(3, () -> Block.EMPTY)
                .add(4, () -> block(depth, context))
                .add(1, () -> conditional(0, context))
                .choose();
        return new If(condition, then, otherwise);
    }

    private Expr when(Expr subject, int arms, GenerationScope context) {
        if (arms == 0) {
            return random.percent(70) ? block(0, context) : Block.EMPTY;
        }
        int low = random.between(0, 3);
        Expr test = config.has(LanguageFeature.RANGE_TESTS) && random.percent(50)
                ? test(Operator.IN_RANGE, subject, Literal.of(low), Literal.of(low + random.between(0, 9)))
                : test(Operator.EQUAL, subject, Literal.of(low));
        return new If(test, block(0, context), when(subject, arms - 1, context), true);
    }

    private Expr nullGuard(Variable variable, GenerationScope context) {
        GenerationScope inner = DataGenerator.assumingNotNull(variable, context);
        Expr use = expressions.of(((Type.OrNull) variable.type()).base(), 1, inner);
        return onlyIf(DataGenerator.isNotNull(variable), print(use, inner));
    }

    private Expr earlyReturn(GenerationScope context) {
        Type result = context.result.orElseThrow();
        Expr exit = result == UNIT
                ? statement(Operator.RETURN)
                : statement(Operator.RETURN, expressions.stored(result, 1, context));
        return onlyIf(condition(context), exit);
    }

    /**
     * Generates a loop. The counter is incremented at the start of the body, so that a {@code continue} cannot skip the
     * increment.
     */
    private List<Expr> loop(int depth, GenerationScope outer) {
        boolean declares = outer.counters.isEmpty();
        Variable counter = declares
                ? outer.protect(outer.declare(new Variable(outer.freshName(NameSupply.COUNTERS), INT)))
                : outer.counters.get(0);
        GenerationScope context = outer.inner();
        context.counters.remove(counter);
        context.protect(context.declare(counter));
        Loop.Kind testsLast = canPrint ? Loop.Kind.DO_WHILE : Loop.Kind.REPEAT_UNTIL;
        Loop.Kind kind = config.has(LanguageFeature.DO_LOOPS) && random.percent(45) ? testsLast : Loop.Kind.WHILE;
        Expr iterations = Literal.of(random.percent(12) ? 0 : random.between(2, 4));
        Expr condition =
                test(kind == Loop.Kind.REPEAT_UNTIL ? Operator.GREATER_EQUAL : Operator.LESS, counter, iterations);
        if (config.has(LanguageFeature.LOGIC) && random.percent(20)) {
            condition = test(
                    kind == Loop.Kind.REPEAT_UNTIL ? Operator.OR : Operator.AND,
                    condition,
                    expressions.conditions().comparison(INT, 0, context));
        }
        context.isInLoop = true;
        List<Expr> body = new ArrayList<>(List.of(statement(Operator.ASSIGN, counter, TreeFactory.plus(counter, 1))));
        body.addAll(block(depth, context).children());
        Expr start = declares
                ? new Declare(counter.name(), Literal.of(0))
                : statement(Operator.ASSIGN, counter, Literal.of(0));
        return List.of(start, new Loop(kind, condition, new Block(body)));
    }

    private Expr forLoop(int depth, GenerationScope outer) {
        GenerationScope context = outer.inner();
        Variable counter = context.protect(context.declare(new Variable(outer.freshName(NameSupply.COUNTERS), INT)));
        context.isInLoop = true;
        Expr from = random.percent(50) ? Literal.of(random.between(0, 2)) : expressions.unknown(INT, outer);
        Expr to = from instanceof Literal
                ? Literal.of(random.between(1, 4))
                : TreeFactory.plus(from, random.between(1, 3));
        return new For(counter.name(), from, to, random.percent(60), block(depth, context));
    }
}
